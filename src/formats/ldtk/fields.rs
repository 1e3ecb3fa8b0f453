//! The custom fields of entities and levels: their definitions, and their values.

use serde_json::{Value, json};

use super::ids::Uid;
use crate::formats::markers::Role;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Type {
    /// Text that the editor shows over the entity.
    Label,
    /// The same, after the field's name.
    Term,
    Text,
    Paragraph,
    Int,
    Float,
    Bool,
    /// The entity's picture.
    Picture,
    /// Another entity of the same kind.
    Twin,
    Items,
}

impl Type {
    /// As game loaders know it, and as the editor does.
    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Label | Self::Term | Self::Text => ("String", "F_String"),
            Self::Paragraph => ("Multilines", "F_Text"),
            Self::Int => ("Int", "F_Int"),
            Self::Float => ("Float", "F_Float"),
            Self::Bool => ("Bool", "F_Bool"),
            Self::Picture => ("Tile", "F_Tile"),
            Self::Twin => ("EntityRef", "F_EntityRef"),
            Self::Items => ("Array<EntityRef>", "F_EntityRef"),
        }
    }

    fn display(self) -> &'static str {
        match self {
            Self::Label => "ValueOnly",
            Self::Term => "NameAndValue",
            Self::Picture => "EntityTile",
            Self::Twin | Self::Items => "RefLinkBetweenCenters",
            _ => "Hidden",
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Field {
    uid: Uid,
    pub name: &'static str,
    pub kind: Type,
}

impl Field {
    pub fn of_level() -> impl Iterator<Item = Self> {
        let fields = [
            ("seed", Type::Text),
            ("name", Type::Text),
            ("index", Type::Int),
        ];
        (fields.into_iter().enumerate()).map(|(index, (name, kind))| {
            let uid = Uid::level_field(index);
            Self { uid, name, kind }
        })
    }

    pub fn of_entity(role: Role) -> impl Iterator<Item = Self> {
        use Type::*;
        let fields: &[_] = match role {
            Role::Room => &[
                ("name", Label),
                ("id", Int),
                ("main", Bool),
                ("difficulty", Float),
                ("note", Paragraph),
                ("role", Text),
                ("region", Text),
                ("shaped", Bool),
                ("description", Paragraph),
                ("template", Text),
            ],
            Role::Door => &[
                ("requires", Label),
                ("spends", Term),
                ("one_way", Term),
                ("barred", Term),
                ("secret", Bool),
                ("keys", Items),
            ],
            Role::Item => &[("name", Label), ("shrine", Paragraph)],
            Role::Object => &[("kind", Text)],
            Role::Start | Role::Goal => &[],
            Role::Floor => &[("name", Label), ("index", Int)],
            Role::Stair => &[
                ("name", Label),
                ("end", Text),
                ("one_way", Bool),
                ("other_end", Twin),
                ("other_floor", Text),
            ],
            Role::Prop => &[("kind", Text), ("solid", Bool), ("pinned", Bool)],
        };
        // Without it the editor would show every prop as one block.
        let has_picture = !role.is_area() && !fields.is_empty();
        let fields = (fields.iter().copied()).chain(has_picture.then_some(("picture", Picture)));
        fields.enumerate().map(move |(index, (name, kind))| {
            let uid = Uid::field(role, index);
            Self { uid, name, kind }
        })
    }

    pub fn definition(self) -> Value {
        let (for_games, for_editor) = self.kind.names();
        let is_list = self.kind == Type::Items;
        json!({
            "identifier": self.name, "uid": self.uid, "__type": for_games, "type": for_editor,
            "isArray": is_list, "canBeNull": !is_list && self.kind != Type::Bool,
            "tilesetUid": (self.kind == Type::Picture).then_some(Uid::TILESET),
            "editorDisplayMode": self.kind.display(),
            "editorDisplayPos": "Above", "editorDisplayScale": 1,
            "editorLinkStyle": if is_list { "DashedLine" } else { "StraightArrow" },
            "editorAlwaysShow": false, "editorCutLongValues": true, "editorShowInWorld": true,
            "allowedRefs": if is_list { "OnlySpecificEntity" } else { "OnlySame" },
            "allowedRefsEntityUid": is_list.then_some(Uid::entity(Role::Item)),
            "allowedRefTags": [], "allowOutOfLevelRef": true,
            "autoChainRef": !is_list, "symmetricalRef": false,
            "exportToToc": false, "searchable": false, "useForSmartColor": false,
        })
    }

    /// The editor reads `realEditorValues`, and games read `__value`.
    pub fn instance(self, value: Value) -> Value {
        let for_editor = match &value {
            Value::Null => Vec::new(),
            Value::Array(values) => values.iter().map(|each| self.for_editor(each)).collect(),
            value => vec![self.for_editor(value)],
        };
        json!({
            "__identifier": self.name, "__type": self.kind.names().0,
            "__tile": (self.kind == Type::Picture).then_some(&value), "__value": value,
            "defUid": self.uid, "realEditorValues": for_editor,
        })
    }

    fn for_editor(self, value: &Value) -> Value {
        let (kind, value) = match (self.kind, value.as_str()) {
            // The editor unescapes text of several lines as it loads it.
            (Type::Paragraph, Some(text)) => {
                let escaped = text.replace('\\', "\\\\").replace('\n', "\\n");
                ("String", json!(escaped))
            }
            (Type::Picture, _) => {
                let numbers = ["x", "y", "w", "h"].map(|name| value[name].to_string());
                ("String", json!(numbers.join(",")))
            }
            (Type::Twin | Type::Items, _) => ("String", value["entityIid"].clone()),
            (kind, _) => (kind.names().0, value.clone()),
        };
        json!({"id": format!("V_{kind}"), "params": [value]})
    }
}
