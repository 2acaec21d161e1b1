//! Types that are written as a word or a short text in every format.

/// Gives a type with `Display` and `FromStr` its serde and schema impls.
///
/// It deserialises as a newtype named after the type, which lets the document reader tidy the
/// text first (a decimal comma, a Croatian date) and keeps numbers away from floats.
macro_rules! text_serde {
    ($type:ident, $schema:tt) => {
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                struct Text;
                impl<'de> serde::de::Visitor<'de> for Text {
                    type Value = $type;

                    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        f.write_str("a single value")
                    }

                    fn visit_str<E: serde::de::Error>(self, text: &str) -> Result<$type, E> {
                        text.parse().map_err(E::custom)
                    }

                    fn visit_newtype_struct<D: serde::Deserializer<'de>>(
                        self,
                        inner: D,
                    ) -> Result<$type, D::Error> {
                        inner.deserialize_str(self)
                    }
                }
                deserializer.deserialize_newtype_struct(stringify!($type), Text)
            }
        }

        impl schemars::JsonSchema for $type {
            fn schema_name() -> std::borrow::Cow<'static, str> {
                stringify!($type).into()
            }

            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                schemars::json_schema!($schema)
            }
        }
    };
}

/// Declares an enum whose variants have fixed public names, with `ALL`, `name` and parsing that
/// ignores letter case and takes `_` or a space for `-`.
macro_rules! named_enum {
    ($(#[$meta:meta])* $type:ident ($what:literal) { $($(#[$doc:meta])* $variant:ident = $name:literal),+ $(,)? }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum $type { $($(#[$doc])* $variant),+ }

        impl $type {
            pub const ALL: [$type; [$($name),+].len()] = [$($type::$variant),+];

            pub fn name(self) -> &'static str {
                match self { $($type::$variant => $name),+ }
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        impl std::str::FromStr for $type {
            type Err = String;

            fn from_str(text: &str) -> Result<Self, String> {
                let fold = |byte: u8| match byte {
                    b'_' | b' ' => b'-',
                    other => other.to_ascii_lowercase(),
                };
                let same = |name: &str| name.bytes().map(fold).eq(text.trim().bytes().map(fold));
                Self::ALL.into_iter().find(|value| same(value.name())).ok_or_else(|| {
                    let hint = $crate::domain::did_you_mean(text, [$($name),+]);
                    format!("unknown {} `{text}`{hint}", $what)
                })
            }
        }

        $crate::domain::text_serde!($type, {"enum": [$($name),+]});
    };
}

pub(crate) use {named_enum, text_serde};
