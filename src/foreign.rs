//! What other programs added to a file.

/// Fields that Undercroft does not know. They are kept, and written back.
pub(crate) type Foreign = serde_json::Map<String, serde_json::Value>;
