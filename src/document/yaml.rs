//! YAML → nodes, with anchors, aliases and `<<` merges resolved.

use std::collections::{HashMap, HashSet};

use saphyr_parser::{Event, Parser, ScalarStyle, Span, StrInput};

use super::{DEEPEST_NESTING, Node, SyntaxError, Value, check_keys_differ};

/// How much anchors and aliases may copy in one file, in bytes of memory.
const LARGEST_EXPANSION: usize = 64 << 20;

pub(super) fn parse(text: &str, first_line: u64) -> Result<Vec<Node>, SyntaxError> {
    if !text.contains(['\t', '\u{a0}']) {
        return parse_exactly(text, first_line);
    }
    // Editors indent with tabs, and text pasted from a web page brings no-break spaces.
    let text = text.replace('\u{a0}', " ");
    parse_exactly(&text, first_line)
        .or_else(|error| parse_exactly(&text.replace('\t', "  "), first_line).map_err(|_| error))
}

fn parse_exactly(text: &str, first_line: u64) -> Result<Vec<Node>, SyntaxError> {
    let mut builder =
        Builder { parser: Parser::new_from_str(text), first_line, anchors: HashMap::new(), copied: 0 };
    let mut documents = Vec::new();
    loop {
        match builder.next()? {
            (Event::StreamEnd, _) => return Ok(documents),
            (Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd | Event::Nothing, _) => {}
            (event, span) => documents.extend(Some(builder.node(event, span, 0)?).filter(|n| !n.is_null())),
        }
    }
}

struct Builder<'a> {
    parser: Parser<'a, StrInput<'a>>,
    first_line: u64,
    anchors: HashMap<usize, Node>,
    copied: usize,
}

impl<'a> Builder<'a> {
    fn line(&self, in_text: usize) -> u64 {
        self.first_line + (in_text as u64).saturating_sub(1)
    }

    fn next(&mut self) -> Result<(Event<'a>, Span), SyntaxError> {
        match self.parser.next_event() {
            Some(Ok(event)) => Ok(event),
            Some(Err(error)) => {
                let cause = format!("not valid YAML: {} (column {})", error.info(), error.marker().col() + 1);
                Err(SyntaxError::new(self.line(error.marker().line()), cause))
            }
            None => Ok((Event::StreamEnd, Span::default())),
        }
    }

    fn node(&mut self, event: Event<'a>, span: Span, depth: usize) -> Result<Node, SyntaxError> {
        let line = self.line(span.start.line());
        let (value, anchor) = match event {
            Event::SequenceStart(..) | Event::MappingStart(..) if depth >= DEEPEST_NESTING => {
                return Err(SyntaxError::too_deep(line));
            }
            Event::SequenceStart(anchor, _) => (self.list(depth + 1)?, anchor),
            Event::MappingStart(anchor, _) => (self.map(depth + 1)?, anchor),
            Event::Scalar(text, ScalarStyle::Plain, anchor, _)
                if matches!(&*text, "" | "~" | "null" | "Null" | "NULL") =>
            {
                (Value::Null, anchor)
            }
            Event::Scalar(text, ScalarStyle::Plain, anchor, _) => {
                (Value::Scalar(without_curly_quotes(&text).to_owned()), anchor)
            }
            Event::Scalar(text, _, anchor, _) => (Value::Scalar(text.into_owned()), anchor),
            Event::Alias(anchor) => {
                let unknown = || SyntaxError::new(line, "an alias cannot refer to what contains it");
                let target = self.anchors.get(&anchor).ok_or_else(unknown)?.clone();
                self.count_copy(&target, line, depth)?;
                (target.value, 0)
            }
            _ => return Err(SyntaxError::new(line, "not valid YAML: a value is missing")),
        };
        let node = Node { line, value };
        if anchor != 0 {
            self.count_copy(&node, line, depth)?;
            self.anchors.insert(anchor, node.clone());
        }
        Ok(node)
    }

    fn count_copy(&mut self, node: &Node, line: u64, depth: usize) -> Result<(), SyntaxError> {
        self.copied += size_of::<Node>() + node.text().map_or(0, str::len);
        if self.copied > LARGEST_EXPANSION {
            let limit = LARGEST_EXPANSION >> 20;
            return Err(SyntaxError::new(
                line,
                format!("aliases expand to more than the limit of {limit} MB"),
            ));
        }
        if depth > DEEPEST_NESTING {
            return Err(SyntaxError::too_deep(line));
        }
        let entries = node.entries().unwrap_or_default().iter().flat_map(|(key, value)| [key, value]);
        let mut children = node.list().unwrap_or_default().iter().chain(entries);
        children.try_for_each(|child| self.count_copy(child, line, depth + 1))
    }

    fn list(&mut self, depth: usize) -> Result<Value, SyntaxError> {
        let mut items = Vec::new();
        loop {
            match self.next()? {
                (Event::SequenceEnd, _) => return Ok(Value::List(items)),
                (event, span) => items.push(self.node(event, span, depth)?),
            }
        }
    }

    fn map(&mut self, depth: usize) -> Result<Value, SyntaxError> {
        let (mut entries, mut merged) = (Vec::new(), Vec::new());
        let mut previous_end = 0;
        loop {
            let (key, key_span) = match self.next()? {
                (Event::MappingEnd, _) => break,
                (event, span) => (self.node(event, span, depth)?, span),
            };
            let (event, span) = self.next()?;
            let mut value = self.node(event, span, depth)?;
            let Some(name) = key.text() else {
                return Err(SyntaxError::new(key.line, format!("expected a key, found {}", key.describe())));
            };
            if value.is_null() {
                value.line = key.line;
                if key_span.start.index() == previous_end + 1 && rejoin_number(&mut entries, name) {
                    previous_end = key_span.end.index();
                    continue;
                }
            }
            previous_end = span.end.index();
            if name == "<<" { merged.push(value) } else { entries.push((key, value)) }
        }
        check_keys_differ(&entries)?;
        merged.into_iter().try_for_each(|source| merge(&mut entries, source))?;
        Ok(Value::Map(entries))
    }
}

/// In `{fee: 9,99}` YAML sees a second key, `99`, with no value. The writer meant one number.
fn rejoin_number(entries: &mut [(Node, Node)], rest: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    match entries.last_mut().map(|(_, value)| &mut value.value) {
        Some(Value::Scalar(start)) if start.ends_with(is_digit) && rest.starts_with(is_digit) => {
            *start = format!("{start},{rest}");
            true
        }
        _ => false,
    }
}

/// Word processors turn the quotes around a value into ones that YAML takes for text.
fn without_curly_quotes(text: &str) -> &str {
    let inner = text.strip_prefix(['“', '„', '‘']).and_then(|rest| rest.strip_suffix(['”', '“', '’']));
    inner.unwrap_or(text)
}

fn merge(entries: &mut Vec<(Node, Node)>, source: Node) -> Result<(), SyntaxError> {
    match source.value {
        Value::List(sources) => sources.into_iter().try_for_each(|source| merge(entries, source)),
        Value::Map(mut inherited) => {
            let own: HashSet<_> = entries.iter().map(|(key, _)| key.text()).collect();
            inherited.retain(|(key, _)| !own.contains(&key.text()));
            entries.append(&mut inherited);
            Ok(())
        }
        _ => Err(SyntaxError::new(source.line, "`<<` takes a map or a list of maps")),
    }
}
