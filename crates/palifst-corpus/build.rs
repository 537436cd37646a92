//! Writes HTML's named references as one string. A table of pointers would have to be relocated at
//! every start of the program.

use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let entities = entities::ENTITIES.iter();
    let text: String = entities
        .flat_map(|entity| [entity.entity, " ", entity.characters, "\0"])
        .collect();
    fs::write(Path::new(&env::var("OUT_DIR")?).join("references"), text)?;
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
