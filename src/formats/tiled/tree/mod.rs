//! A whole map with nothing left out, which is read from either notation and written in either.

mod element;
mod from_json;
mod from_xml;
mod layer;
mod tags;
mod tmj;
mod tmx;
mod vocabulary;

pub(super) use self::{
    element::{Element, Fields, element, number},
    from_json::from_json,
    from_xml::from_xml,
    layer::{Layer, Tree, visit},
    tmj::tmj,
    tmx::tmx,
};
