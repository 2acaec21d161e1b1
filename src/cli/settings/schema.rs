//! The schemas of the settings and waiver files, made from the flags and types themselves.

use clap::{Arg, ArgAction};
use serde_json::json;

use super::{FILE, WAIVERS, commands, flags_of};
use crate::cli::invocation;
use crate::domain::FORMAT_VERSION;
use crate::results::WaiverFile;

/// JSON Schemas of the settings file and of a waiver file, by name.
pub fn schemas() -> [(&'static str, serde_json::Value); 2] {
    let cli = invocation::definition();
    let waivers = schemars::schema_for!(WaiverFile).to_value();
    let mut top = table_schema(commands(&cli).flat_map(flags_of));
    for command in commands(&cli) {
        let (name, section) = (command.get_name(), table_schema(flags_of(command).into_iter()));
        let flag = top["properties"][name].take();
        top["properties"][name] = if flag.is_null() { section } else { json!({"anyOf": [flag, section]}) };
    }
    let files = top["properties"][WAIVERS].take();
    top["properties"][WAIVERS] = json!({"anyOf": [files, waivers["properties"][WAIVERS]]});
    top["properties"]["version"] = json!({"type": "integer", "maximum": FORMAT_VERSION});
    (top["$schema"], top["$defs"]) = (waivers["$schema"].clone(), waivers["$defs"].clone());
    top["title"] = FILE.into();
    [("settings", top), ("waivers", waivers)]
}

fn table_schema<'a>(flags: impl Iterator<Item = &'a Arg>) -> serde_json::Value {
    let property = |flag: &Arg| {
        let types = match flag.get_action() {
            ArgAction::Append if flag.get_long() == Some("reading") => json!(["array", "object", "string"]),
            ArgAction::Append => json!(["array", "string"]),
            action if action.takes_values() => json!(["string", "number"]),
            _ => json!("boolean"),
        };
        let description = flag.get_help().map(ToString::to_string).unwrap_or_default();
        (flag.get_long().unwrap_or_default().to_owned(), json!({"description": description, "type": types}))
    };
    let properties: serde_json::Map<_, _> = flags.map(property).collect();
    json!({"type": "object", "properties": properties, "additionalProperties": false})
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_schemas_know_the_flags_and_what_a_waiver_needs() {
        let [(_, settings), (_, waivers)] = super::schemas();
        assert!(settings["properties"]["merge"]["properties"]["fail-on"].is_object());
        assert!(settings["properties"]["config"].is_null());
        for schema in [settings, waivers] {
            assert_eq!(
                schema["$defs"]["Waiver"]["required"],
                serde_json::json!(["reason", "owner", "expires"])
            );
        }
    }
}
