//! How the parts of an opening are written.

/// A struct with the fields that must be written, each with its value in `Default`, and those that may.
macro_rules! written {
    ($(
        $(#[$doc:meta])*
        $name:ident { $($(#[$needed_doc:meta])* $needed:ident: $needed_type:ty = $blank:expr,)* }
        optional { $($(#[$field_doc:meta])* $field:ident: $type:ty,)* }
    )+) => {$(
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        #[serde(deny_unknown_fields)]
        pub struct $name {
            $($(#[$needed_doc])* pub $needed: $needed_type,)*
            $(
                $(#[$field_doc])*
                #[serde(default, skip_serializing_if = "crate::domain::request::is_default")]
                pub $field: $type,
            )*
        }

        impl Default for $name {
            fn default() -> Self {
                $name { $($needed: $blank,)* $($field: Default::default(),)* }
            }
        }
    )+};
}

pub(super) use written;
