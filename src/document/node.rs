//! The tree that YAML, JSON and XML are read into.

/// A value and the line it starts on, from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node {
    pub line: u64,
    pub value: Value,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    Null,
    /// Exactly as written: a number keeps its digits and its leading zeros.
    Scalar(String),
    List(Vec<Node>),
    /// In the file's order. Keys are scalars.
    Map(Vec<(Node, Node)>),
}

impl Node {
    pub fn scalar(line: u64, text: impl Into<String>) -> Node {
        Node { line, value: Value::Scalar(text.into()) }
    }

    /// A map's value for a key, spelled as `same_name` allows.
    pub fn get(&self, key: &str) -> Option<&Node> {
        let entries = self.entries()?;
        let find = |same: fn(&str, &str) -> bool| {
            entries.iter().find(|(name, _)| name.text().is_some_and(|name| same(name, key)))
        };
        find(|a, b| a == b).or_else(|| find(same_name)).map(|(_, value)| value)
    }

    pub fn text(&self) -> Option<&str> {
        match &self.value {
            Value::Scalar(text) => Some(text),
            _ => None,
        }
    }

    pub fn list(&self) -> Option<&[Node]> {
        match &self.value {
            Value::List(items) => Some(items),
            _ => None,
        }
    }

    pub fn entries(&self) -> Option<&[(Node, Node)]> {
        match &self.value {
            Value::Map(entries) => Some(entries),
            _ => None,
        }
    }

    pub fn is_null(&self) -> bool {
        self.value == Value::Null
    }

    /// What this is, for "expected …, found …".
    pub fn describe(&self) -> String {
        match &self.value {
            Value::Null => "nothing".into(),
            Value::Scalar(text) => super::parse::quoted(text),
            Value::List(_) => "a list".into(),
            Value::Map(_) => "a map".into(),
        }
    }
}

/// Whether two keys differ at most in letter case and in `_`, `-` or a space between words.
pub fn same_name(a: &str, b: &str) -> bool {
    let fold = |byte: u8| if matches!(byte, b'-' | b' ') { b'_' } else { byte.to_ascii_lowercase() };
    let (a, b) = (a.trim_ascii(), b.trim_ascii());
    a.len() == b.len() && a.bytes().map(fold).eq(b.bytes().map(fold))
}
