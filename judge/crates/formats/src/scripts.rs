//! scripts.yaml.

use engine::Value;
use serde::Deserialize;
use serde::de::IgnoredAny;

use crate::yaml;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WrittenScript {
    #[serde(default)]
    pub name: String,
    #[serde(rename = "about")]
    _about: Option<IgnoredAny>,
    pub ops: Vec<String>,
    pub args: Vec<Vec<Value>>,
    pub caches: Option<Vec<Value>>,
    #[serde(default)]
    pub expected: Vec<Value>,
    #[serde(default)]
    pub output: Vec<Value>,
}

pub fn read_scripts(text: &str) -> Result<Vec<WrittenScript>, yaml::Error> {
    yaml::from_str(text)
}
