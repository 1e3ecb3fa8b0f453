// Stands in for bevy_egui's shader, which takes six powers for each pixel to multiply in sRGB.
// A product is nearly the same in linear light, so this takes them for each corner.

struct Screen {
    scale: vec2<f32>,
    offset: vec2<f32>,
}

@group(0) @binding(0) var<uniform> screen: Screen;
@group(1) @binding(0) var picture: texture_2d<f32>;
@group(1) @binding(1) var picture_sampler: sampler;

struct Corner {
    @builtin(position) position: vec4<f32>,
    // The root of the linear colour, which fades across an edge much as sRGB does.
    @location(0) colour: vec4<f32>,
    @location(1) uv: vec2<f32>,
}

@vertex
fn vs_main(
    @location(0) position: vec2<f32>,
    @location(1) uv: vec2<f32>,
    @location(2) srgb: vec4<f32>,
) -> Corner {
    let bright = pow((srgb.rgb + 0.055) / 1.055, vec3(2.4));
    let colour = select(bright, srgb.rgb / 12.92, srgb.rgb < vec3(0.04045));
    let place = position * screen.scale + screen.offset;
    return Corner(vec4(place, 0.0, 1.0), vec4(sqrt(colour), srgb.a), uv);
}

@fragment
fn fs_main(in: Corner) -> @location(0) vec4<f32> {
    let texel = textureSampleLevel(picture, picture_sampler, in.uv, 0.0);
    return texel * vec4(in.colour.rgb * in.colour.rgb, in.colour.a);
}
