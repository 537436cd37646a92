//! `palifst serve`, through sockets. tests/web at the top of the repository tests its page.

use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};

fn palifst() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_palifst"));
    command.env_remove("PALIFST_PACK");
    command
}

struct Server {
    child: Child,
    address: String,
}

impl Server {
    fn start() -> Self {
        let mut child = palifst()
            .args(["serve", "--port", "0"])
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut line = String::new();
        BufReader::new(child.stdout.take().unwrap())
            .read_line(&mut line)
            .unwrap();
        let address = line.split('/').nth(2).unwrap().to_owned();
        Self { child, address }
    }

    fn send(&self, bytes: &str) -> TcpStream {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        stream.write_all(bytes.as_bytes()).unwrap();
        stream
    }

    /// The status and the body.
    fn exchange(&self, request: &str) -> (u16, String) {
        let mut bytes = Vec::new();
        self.send(request).read_to_end(&mut bytes).unwrap();
        let response = String::from_utf8_lossy(&bytes);
        let (head, body) = response.split_once("\r\n\r\n").unwrap();
        (head[9..12].parse().unwrap(), body.to_owned())
    }

    fn post(&self, endpoint: &str, body: impl ToString) -> (u16, String) {
        let body = body.to_string();
        let length = body.len();
        self.exchange(&format!("POST /api/{endpoint} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {length}\r\n\r\n{body}"))
    }

    #[track_caller]
    fn ask(&self, endpoint: &str, body: Value) -> Value {
        let (status, body) = self.post(endpoint, body);
        assert_eq!(status, 200, "{body}");
        serde_json::from_str(&body).unwrap()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

#[test]
fn operations_answer_as_the_commands_do() {
    let server = Server::start();
    for (line, body) in [
        ("analyze assa:verb", json!({"word": "assa:verb"})),
        (
            "lemmatize gato --lemma-style ud",
            json!({"word": "gato", "lemma_style": "ud"}),
        ),
        (
            "stem धम्मस्स --to-script thai",
            json!({"word": "धम्मस्स", "to_script": "thai"}),
        ),
        (
            "generate deva --features dative,plural",
            json!({"word": "deva", "features": ["dative", "plural"]}),
        ),
        (
            "split sakideva --top 1 --explain",
            json!({"word": "sakideva", "top": 1, "explain": true, "prefixes": false}),
        ),
        ("merge saki eva", json!({"word": "saki eva"})),
        ("derive bhavati", json!({"word": "bhavati"})),
        (
            "derive --root bhū Person=1",
            json!({"root": "bhū", "features": ["Person=1"]}),
        ),
        #[cfg(feature = "sanskrit")]
        (
            "analyze devābhyām --lang sa",
            json!({"word": "devābhyām", "lang": "sa"}),
        ),
    ] {
        let arguments: Vec<_> = line.split(' ').collect();
        let printed = palifst()
            .args(&arguments)
            .args(["--to", "json"])
            .output()
            .unwrap();
        let printed: Value = serde_json::from_slice(&printed.stdout).unwrap();
        assert_eq!(server.ask(arguments[0], body), printed, "{line}");
    }
}

#[test]
fn bad_questions_get_the_reason() {
    let server = Server::start();
    let choice = json!([{"sentence": 0, "token": 0, "reading": "x"}]);
    for (endpoint, body, reason) in [
        ("analyze", json!(["deva"]), "must be a JSON object"),
        ("analyze", json!({"word": 7}), "`word` must be given"),
        (
            "analyze",
            json!({"word": "deva", "lang": "la"}),
            "`lang` must be one of pi",
        ),
        ("analyze", json!({"word": "deva", "pack": "x"}), "'--pack'"),
        (
            "analyze",
            json!({"word": "ka".repeat(600)}),
            "at most 1024 letters",
        ),
        ("split", json!({"word": "deva", "top": 1000}), "up to 100"),
        ("merge", json!({"word": "deva"}), "two or more"),
        ("derive", json!({}), "either `word`"),
        (
            "tag",
            json!({"text": "devo", "script": "runes"}),
            "unknown script",
        ),
        (
            "tag",
            json!({"text": "devo", "to": "pdf"}),
            "json, conllu or csv",
        ),
        (
            "tag",
            json!({"text": "devo", "choices": choice}),
            "has no reading `x`",
        ),
        (
            "token",
            json!({"text": "devo", "sentence": 0, "token": 1}),
            "has no token 1",
        ),
    ] {
        let (status, body) = server.post(endpoint, body);
        assert!(status == 400 && body.contains(reason), "{status} {body}");
    }
}

#[test]
fn every_reading_of_a_token_can_be_chosen_and_has_its_cell_and_rules() {
    let server = Server::start();
    for text in ["kaññāya", "dhammañca", "sabbarasaṃ", "tenupasaṅkami"] {
        let token = server.ask("token", json!({"text": text, "sentence": 0, "token": 0}));
        for reading in token["readings"].as_array().unwrap() {
            let choices = json!([{"sentence": 0, "token": 0, "reading": reading["id"]}]);
            let chosen = server.ask(
                "token",
                json!({"text": text, "sentence": 0, "token": 0, "choices": choices}),
            );
            assert_eq!(&chosen["reading"], reading);
            for table in chosen["tables"].as_array().unwrap() {
                assert_eq!(
                    table.to_string().matches(r#""marked":true"#).count(),
                    1,
                    "{reading}"
                );
            }
            let count = |list: &Value| list.as_array().unwrap().len();
            assert!(
                count(&chosen["sandhi"]) >= count(&reading["words"]) - 1,
                "{reading}"
            );
        }
    }
}

#[test]
fn a_spreadsheet_finds_no_formula_or_date() {
    let (_, csv) = Server::start().post(
        "tag",
        json!({"text": "=1-2 + @deva \"devo\", -", "to": "csv"}),
    );
    assert!(csv.starts_with("\u{feff}sentence,token,form,"));
    for cell in [
        r#""'=""#,
        r#""'1-2""#,
        r#""'+""#,
        r#""'@""#,
        r#""'-""#,
        r#""""""#,
        r#"",""#,
        r#""devo""#,
    ] {
        assert!(
            csv.contains(&format!(",{cell},{cell},")),
            "no {cell} in {csv}"
        );
    }
}

#[test]
fn only_requests_for_this_server_are_answered() {
    let server = Server::start();
    let padding = format!("Host: localhost\r\nCookie: {}", "a".repeat(70_000));
    for (request, headers, status) in [
        (
            "GET /?from=bookmark",
            &*format!("Host: {}", server.address),
            200,
        ),
        (
            "GET /",
            "Host: LOCALHOST:9000\r\nOrigin: http://LOCALHOST:9000",
            200,
        ),
        ("GET /", "Host: example.org", 403),
        ("GET /", "Host: localhost.example.org:80", 403),
        ("GET /", "Accept: */*", 403),
        ("GET /", "Host: localhost\r\nHost: example.org", 400),
        (
            "POST /api/stem",
            "Host: localhost\r\nOrigin: http://example.org",
            403,
        ),
        ("GET /../Cargo.toml", "Host: localhost", 404),
        ("GET /api/stem", "Host: localhost", 405),
        (
            "POST /api/stem",
            "Host: localhost\r\nTransfer-Encoding: chunked",
            411,
        ),
        (
            "POST /api/stem",
            "Host: localhost\r\nContent-Length: 99999999999",
            413,
        ),
        ("GET /", &padding, 431),
        ("\u{1}", "", 400),
    ] {
        let (got, body) = server.exchange(&format!("{request} HTTP/1.1\r\n{headers}\r\n\r\n"));
        assert_eq!(got, status, "{request}: {body}");
    }
    assert_eq!(
        server.exchange("HEAD / HTTP/1.1\r\nHost: localhost\r\n\r\n"),
        (200, String::new())
    );
}

#[test]
fn a_body_may_have_one_mebibyte() {
    let (server, question) = (Server::start(), r#"{"word": "devo"}"#);
    let status = |length: usize| {
        server
            .post("stem", " ".repeat(length - question.len()) + question)
            .0
    };
    assert_eq!((status(1 << 20), status((1 << 20) + 1)), (200, 413));
}

#[test]
fn slow_clients_block_no_one() {
    let server = Server::start();
    let head = "POST /api/stem HTTP/1.1\r\nHost: localhost\r\nContent-Length: 15\r\n\r\n{";
    let mut slow: Vec<_> = (0..150).map(|_| server.send(head)).collect();
    assert_eq!(server.ask("stem", json!({"word": "devo"}))["stem"], "dev");

    let (mut newest, mut response) = (slow.pop().unwrap(), String::new());
    newest.write_all(br#""word":"devo"}"#).unwrap();
    newest.read_to_string(&mut response).unwrap();
    assert!(response.starts_with("HTTP/1.1 200"), "{response}");
}

#[test]
fn a_port_in_use_is_explained() {
    let server = Server::start();
    let port = server.address.split(':').nth(1).unwrap();
    let output = palifst().args(["serve", "--port", port]).output().unwrap();
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(
        message.contains(&format!(
            "port {port} is in use; choose another with --port"
        )),
        "{message}"
    );
    assert_eq!(output.status.code(), Some(1));
}

#[test]
fn training_on_a_corrected_passage_teaches_the_correction() {
    let (server, folder) = (Server::start(), tempfile::tempdir().unwrap());
    let text = "Kaññāya dhammañca sabbarasaṃ deti.\n".repeat(20);
    let token = server.ask("token", json!({"text": text, "sentence": 0, "token": 0}));
    let second = &token["readings"][1];
    let choose = |sentence| json!({"sentence": sentence, "token": 0, "reading": second["id"]});
    let choices: Vec<_> = (0..20).map(choose).collect();
    let (_, conllu) = server.post(
        "tag",
        json!({"text": text, "choices": choices, "to": "conllu"}),
    );
    std::fs::write(folder.path().join("mine.conllu"), conllu).unwrap();
    std::fs::write(folder.path().join("text.txt"), text).unwrap();

    let run = |line: &str| {
        let output = palifst()
            .args(line.split(' '))
            .current_dir(&folder)
            .output()
            .unwrap();
        assert!(output.status.success(), "{output:?}");
        String::from_utf8(output.stdout).unwrap()
    };
    run("train --adapt mine.conllu -o mine.pack");
    let tagged = run("tag --pack mine.pack --to tsv text.txt");
    assert_eq!(
        tagged.split('\t').nth(3),
        second["words"][0]["feats"].as_str()
    );
}
