//! XML → nodes. An element is a key without its namespace prefix, repeated elements are a list,
//! an attribute is a key that starts with `@`, and text beside attributes is `#text`.

use std::collections::HashMap;

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::{DEEPEST_NESTING, Node, SyntaxError, Value};

#[derive(Default)]
struct Element {
    name: String,
    line: u64,
    text: String,
    children: Vec<(String, Vec<Node>)>,
    places: HashMap<String, usize>,
}

impl Element {
    fn open(tag: &BytesStart<'_>, line: u64) -> Result<Element, quick_xml::Error> {
        let mut element = Element { name: tag.local_name().as_ref().to_owned(), line, ..Element::default() };
        for attribute in tag.attributes() {
            let attribute = attribute?;
            if attribute.key.as_namespace_binding().is_none() {
                let value = Node::scalar(line, attribute.normalized_value(XmlVersion::Implicit1_0)?);
                element.add(format!("@{}", attribute.key.local_name().as_ref()), value);
            }
        }
        Ok(element)
    }

    fn add(&mut self, name: String, node: Node) {
        let place = *self.places.entry(name.clone()).or_insert(self.children.len());
        if place == self.children.len() {
            self.children.push((name, Vec::new()));
        }
        self.children[place].1.push(node);
    }

    fn into_node(mut self) -> Node {
        let text = Node::scalar(self.line, self.text.trim());
        if self.children.is_empty() {
            return text;
        }
        if text.text() != Some("") {
            self.add("#text".into(), text);
        }
        let entry = |(name, mut nodes): (String, Vec<Node>)| {
            let line = nodes[0].line;
            let value =
                if nodes.len() == 1 { nodes.remove(0) } else { Node { line, value: Value::List(nodes) } };
            (Node::scalar(line, name), value)
        };
        Node { line: self.line, value: Value::Map(self.children.into_iter().map(entry).collect()) }
    }
}

/// A map from the root element's name to its content. A document type is never read, so an entity
/// that it defines is an error.
pub(super) fn parse(text: &str) -> Result<Node, SyntaxError> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let (mut open, mut current) = (Vec::new(), Element { line: 1, ..Element::default() });
    let (mut line, mut counted) = (1, 0);
    loop {
        let position = (reader.buffer_position() as usize).clamp(counted, text.len());
        line += memchr::memchr_iter(b'\n', &text.as_bytes()[counted..position]).count() as u64;
        counted = position;
        let invalid =
            |cause: &dyn std::fmt::Display| SyntaxError::new(line, format!("not valid XML: {cause}"));
        match reader.read_event().map_err(|error| invalid(&error))? {
            Event::Start(_) if open.len() == DEEPEST_NESTING => return Err(SyntaxError::too_deep(line)),
            Event::Start(tag) => {
                let inner = Element::open(&tag, line).map_err(|error| invalid(&error))?;
                open.push(std::mem::replace(&mut current, inner));
            }
            Event::End(_) => {
                let outer = open.pop().ok_or_else(|| invalid(&"an element ends that never began"))?;
                let inner = std::mem::replace(&mut current, outer);
                current.add(inner.name.clone(), inner.into_node());
            }
            Event::Text(text) => current.text.push_str(&text.xml10_content()),
            Event::CData(text) => current.text.push_str(&text.xml10_content()),
            Event::GeneralRef(name) => {
                let entity = format!("&{};", name.xml10_content());
                current.text.push_str(&unescape(&entity).map_err(|error| invalid(&error))?);
            }
            Event::Eof if open.is_empty() => return Ok(current.into_node()),
            Event::Eof => return Err(invalid(&format!("the file ends inside <{}>", current.name))),
            _ => {}
        }
    }
}
