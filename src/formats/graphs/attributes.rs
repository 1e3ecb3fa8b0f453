//! The attributes of nodes and edges that mean something to Undercroft.

use std::{collections::BTreeMap, rc::Rc};

use crate::spelling::is_slip_for;

pub(super) const LABEL: &str = "label";

/// The attributes that make a node part of a plan.
const NODE_ATTRIBUTES: [&str; 5] = ["start", "goal", "item", "role", "template"];
/// The same for an edge.
const EDGE_ATTRIBUTES: [&str; 2] = ["requires", "spends"];

/// Those of a plan, and `label`. The rest only change how Graphviz draws.
pub(super) type Attributes = BTreeMap<&'static str, Attribute>;

#[derive(Clone)]
pub(super) struct Attribute {
    pub value: Rc<str>,
    pub offset: usize,
}

/// What an attribute is given to.
#[derive(Clone, Copy)]
pub(super) enum Holder {
    Node,
    Edge,
}

impl Holder {
    /// The attribute that `written` names. A slip is refused, or a lock would vanish unseen.
    pub fn known(self, written: &str) -> Result<Option<&'static str>, String> {
        let (own, others, other): (&[_], &[_], _) = match self {
            Self::Node => (&NODE_ATTRIBUTES, &EDGE_ATTRIBUTES, "an edge"),
            Self::Edge => (&EDGE_ATTRIBUTES, &NODE_ATTRIBUTES, "a node"),
        };
        let is_named = |name: &&&str| name.eq_ignore_ascii_case(written);
        if let Some(name) = own.iter().chain(&[LABEL]).find(is_named) {
            return Ok(Some(name));
        }
        if let Some(name) = others.iter().find(is_named) {
            return Err(format!("`{name}` belongs on {other}"));
        }
        match own.iter().find(|name| is_slip_for(written, name)) {
            Some(meant) => Err(format!(
                "unknown attribute {written:?}; did you mean `{meant}`?"
            )),
            None => Ok(None),
        }
    }
}
