// See `Torchlit` in material.rs. All that can be is worked out for a corner, and not for a pixel.

#import bevy_pbr::{forward_io::Vertex, mesh_functions, mesh_view_bindings::view}

struct Torchlit {
    darkness: vec4<f32>,
    fog_square: vec3<f32>,
    headlight: f32,
    dungeon_from_world: mat4x4<f32>,
}

@group(#{MATERIAL_BIND_GROUP}) @binding(0) var<uniform> material: Torchlit;
@group(#{MATERIAL_BIND_GROUP}) @binding(1) var sheet: texture_2d<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(2) var sheet_sampler: sampler;
@group(#{MATERIAL_BIND_GROUP}) @binding(3) var fog: texture_2d<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(4) var fog_sampler: sampler;

struct Corner {
    @builtin(position) position: vec4<f32>,
    @location(0) colour: vec4<f32>,
    // Multisampling would otherwise reach into the next cell of the sheet.
    @location(1) @interpolate(perspective, centroid) uv: vec2<f32>,
    // The place on the fog's texture, and how near the camera is, from 0 to 1.
    @location(2) sight: vec3<f32>,
}

@vertex
fn vertex(in: Vertex) -> Corner {
    let world_from_local = mesh_functions::get_world_from_local(in.instance_index);
    let position = world_from_local * vec4(in.position, 1.0);
    let normal = normalize((world_from_local * vec4(in.normal, 0.0)).xyz);

    let seen = (view.view_from_world * vec4(normal, 0.0)).xyz;
    let lamps = vec3(0.28, 0.3, 0.35)
        + vec3(0.8, 0.72, 0.56) * max(dot(seen, vec3(-0.5, 0.46, 0.73)), 0.0)
        + vec3(0.34, 0.34, 0.42) * max(dot(seen, vec3(0.69, -0.46, 0.55)), 0.0);
    let light = mix(vec3(1.0), lamps, material.headlight);

    // The side of a wall belongs to the wall's tile.
    let on_map = (material.dungeon_from_world * (position - vec4(normal * 0.02, 0.0))).xz;
    let nearness = 1.0 - distance(position.xyz, view.world_position) / material.darkness.w;
    return Corner(
        view.clip_from_world * position,
        in.color * vec4(light, 1.0),
        in.uv,
        vec3((on_map - material.fog_square.xy) / material.fog_square.z, nearness),
    );
}

@fragment
fn fragment(in: Corner) -> @location(0) vec4<f32> {
    var colour = in.colour.rgb;
#ifdef SHEET
    let texel = textureSample(sheet, sheet_sampler, in.uv);
    colour *= texel.rgb;
#ifdef MAY_DISCARD
    if texel.a < 0.5 {
        discard;
    }
#endif
#endif
#ifdef FOG_OF_WAR
    let tint = textureSampleLevel(fog, fog_sampler, in.sight.xy, 0.0);
    if tint.a < 0.5 {
        discard;
    }
    colour *= tint.rgb;
#endif
    let lit = mix(material.darkness.rgb, colour, smoothstep(0.0, 0.9, in.sight.z));
    return vec4(lit, in.colour.a);
}
