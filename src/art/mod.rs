//! The palette and the tile art, shared by the editor and the exports.
