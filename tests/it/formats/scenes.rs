//! glTF scenes, read back by the `gltf` crate.

use serde_json::Value;
use undercroft::{Grid, Rect};

use super::*;

fn cross(a: [f32; 3], b: [f32; 3]) -> [f32; 3] {
    [0, 1, 2]
        .map(|axis| a[(axis + 1) % 3] * b[(axis + 2) % 3] - a[(axis + 2) % 3] * b[(axis + 1) % 3])
}

#[test]
fn the_meshes_cover_the_tiles_and_face_outward() {
    for dungeon in dungeons() {
        let file = gltf::Gltf::from_slice(&Saved::dungeon(&dungeon, "glb").bytes()).unwrap();
        let mut covered = Grid::new(dungeon.tiles.width(), dungeon.tiles.height(), "");
        for mesh in file.meshes() {
            let primitive = mesh.primitives().next().unwrap();
            let reader = primitive.reader(|_| file.blob.as_deref());
            let corners: Vec<_> = reader.read_positions().unwrap().collect();
            let normals: Vec<_> = reader.read_normals().unwrap().collect();
            let indices: Vec<_> = reader
                .read_indices()
                .unwrap()
                .into_u32()
                .map(|index| index as usize)
                .collect();
            for triangle in indices.chunks(3) {
                let edge = |to: usize| {
                    [0, 1, 2].map(|axis| corners[triangle[to]][axis] - corners[triangle[0]][axis])
                };
                let facing = cross(edge(1), edge(2))
                    .into_iter()
                    .zip(normals[triangle[0]]);
                assert!(facing.map(|(a, b)| a * b).sum::<f32>() > 0.0);
            }
            let name = mesh.name().unwrap();
            for quad in corners
                .chunks(4)
                .filter(|_| ["Floor", "Corridors", "Wall tops"].contains(&name))
            {
                let ([x, _, y], [right, _, bottom]) =
                    (quad[0].map(|n| n as i32), quad[2].map(|n| n as i32));
                Rect::new(x, y, right - x, bottom - y)
                    .positions()
                    .for_each(|pos| covered[pos] = name);
            }
        }
        for (pos, tile) in dungeon.tiles.iter() {
            let expected = match tile {
                Tile::Void => "",
                Tile::Wall => "Wall tops",
                Tile::Floor => "Floor",
                Tile::Corridor | Tile::Door => "Corridors",
            };
            assert_eq!(covered[pos], expected, "{pos}");
        }
    }
}

#[test]
fn markers_are_named_nodes_with_extras() {
    for dungeon in dungeons() {
        let file = gltf::Gltf::from_slice(&Saved::dungeon(&dungeon, "glb").bytes()).unwrap();
        let marker = |node: gltf::Node| {
            let mut extras: Value = serde_json::from_str(node.extras().as_ref()?.get()).unwrap();
            extras["name"] = node.name().into();
            let ([x, _, z], ..) = node.transform().decomposed();
            Some((extras, Pos::new(x as i32, z as i32)))
        };
        let markers: Vec<_> = file
            .default_scene()
            .unwrap()
            .nodes()
            .filter_map(marker)
            .collect();
        assert_eq!(
            Vec::from_iter(
                markers
                    .iter()
                    .filter_map(|(extras, pos)| thing_in(extras, *pos))
            ),
            things(&dungeon)
        );
        assert_shrines(
            &dungeon,
            markers
                .iter()
                .filter_map(|(extras, _)| extras["shrine"].as_str()),
        );
    }
}
