//! Text, JSON, HTML and LaTeX.

use palifst_cascade::Derivation;
use serde_json::{Value, json};

use crate::grammars::{SANSKRIT, derive, toy};

fn with_special_characters() -> Derivation {
    let rules = r#"<rule c="1 &lt;b&gt;" append="one|many">"5%" &amp; \x_{y}</rule>"#;
    derive(&toy(rules).unwrap(), "kata")
}

#[test]
fn text_shows_blocking_and_the_dropped_path() {
    let rules = r#"<rule c="1 first" append="one|many">An ending.</rule>
        <block><try><rule c="2" on="one" add="kept">Keep it.</rule></try>
        <otherwise><rule c="3" on="one" target="">Lose it.</rule></otherwise></block>
        <rule c="4" on="one" target="ee" lookahead="x">Raise it.</rule>
        <judge c="4" lookahead="x" source="s"/>"#;
    let expected = "\
kata from kat (1) ‘cut’, Number=Sing
     kat
  1  kat + a  An ending. (first)
  2  kat + a  [one: kept] Keep it.
  3  kat + a  [blocked by 2] Lose it.
  4  kat + a  [look-ahead: left out for now] Raise it.
  4  kat + a  [look-ahead: the condition fails] Raise it.
    dropped path:
    | 4  kat + ee  [look-ahead: applied for now] Raise it.
";
    assert_eq!(derive(&toy(rules).unwrap(), "kata").to_string(), expected);
}

#[test]
fn json_holds_the_whole_trace() {
    let json: Value = serde_json::from_str(&derive(&SANSKRIT, "jagmivas").to_json()).unwrap();
    assert_eq!(
        (&json["root"], &json["start"]),
        (&json!("gam"), &json!("ga`mḷ~"))
    );
    let judged = json["steps"].as_array().unwrap().last().unwrap();
    assert_eq!(judged["outcome"], "confirmed");
    assert_eq!(judged["dropped"][2]["rule"], "7.2.35");
    assert_eq!(judged["dropped"][2]["blocked_by"], "7.2.8");
    assert_eq!(judged["sounds"][0]["morpheme"], "abhyāsa");
    assert_eq!(judged["sounds"][0]["active"], false);

    let json: Value = serde_json::from_str(&with_special_characters().to_json()).unwrap();
    assert_eq!(json["steps"][0]["explanation"], r#""5%" & \x_{y}"#);
}

#[test]
fn html_is_escaped() {
    let html = with_special_characters().to_html();
    assert!(
        html.contains(r"<td>&quot;5%&quot; &amp; \x_{y} <i>&lt;b&gt;</i></td>"),
        "{html}"
    );
    assert!(
        html.contains(r#" + <span title="one: ending one">a</span>"#),
        "{html}"
    );
    let html = derive(&SANSKRIT, "jagmivas").to_html();
    assert!(html.contains(r#"<tr class="dropped">"#) && html.contains("[blocked by 7.2.8]"));
}

#[test]
fn latex_is_escaped() {
    let latex = with_special_characters().to_latex();
    let row =
        r#"1 & kat + a & "5\%" \& \textbackslash{}x\_\{y\} \textit{\textless{}b\textgreater{}} \\"#;
    assert_eq!(latex.lines().nth(4), Some(row));
    assert!(latex.starts_with("\\begin{tabular}") && latex.ends_with("\\end{tabular}\n"));
}
