/**
 * Solid timber: growth rings about a pith that wanders along the grain, so that every cut shows
 * the figure it would have. Each lamella or veneer comes from another part of the log.
 */
export const TIMBER = /* glsl */ `
  uniform vec3 corner;
  uniform vec3 grain;
  uniform vec3 layers;
  uniform float breadth;
  uniform float lamella;
  uniform float crossed;
  uniform vec3 earlywood;
  uniform vec3 latewood;

  vec3 timber(vec3 normal) {
    vec3 across = cross(layers, grain);
    vec3 point = vOwnPoint - corner;
    float height = dot(point - 0.05 * normal, layers) / lamella;
    float layer = floor(height);
    float blur = fwidth(height);
    float distinct = 1.0 - smoothstep(0.3, 0.8, blur);
    bool turned = crossed * mod(layer, 2.0) > 0.5;
    vec3 fibre = turned ? across : grain;
    vec3 board = fract(sin((layer + 3.0) * vec3(12.99, 78.23, 37.72)) * 437.585);

    float along = dot(point, fibre) + 900.0 * board.x;
    vec2 section = vec2(dot(point, turned ? grain : across), (height - layer) * lamella);
    float wander = sin(along / 210.0) + 0.45 * sin(along / 83.0 + section.x / 60.0);
    // A board is sawn beside the pith, and a baulk round it.
    float pithLevel = lamella < 100.0 ? -18.0 - 40.0 * board.z : 0.3 * lamella;
    vec2 pith = vec2((board.y - 0.5) * 0.5 * breadth, pithLevel);
    vec2 drift = vec2(5.0, 3.2) * wander + vec2(0.012, 0.016) * dot(point, fibre);
    float radius = length(section - pith + drift);
    vec4 coarse = noise(vec2(along / 120.0 + section.x / 45.0, radius / 9.0));
    float years = radius / 4.6 + 0.5 * sin(radius / 8.3) + 0.55 * coarse.x;
    // A veneer is peeled along the rings, which spreads them into broad waves.
    float peeled = section.x / 21.0 + 1.3 * wander * sin(section.x / 37.0 + along / 170.0);
    years = mix(peeled + 0.5 * coarse.x, years, step(6.0, lamella));

    float season = fract(years);
    float soft = min(fwidth(years), 1.0);
    float late = smoothstep(0.35, 0.9, season) * (1.0 - smoothstep(0.9 - soft, 1.0, season));
    late = mix(late, 0.3, smoothstep(0.25, 0.7, soft));

    float endGrain = smoothstep(0.45, 0.95, abs(dot(normal, fibre)));
    vec2 streaks = vec2(along / 26.0, section.x + section.y);
    vec4 fine = noise(endGrain > 0.5 ? section : streaks);
    float figure = late * (0.35 + 0.4 * coarse.y + 0.25 * endGrain) + 0.26 * (fine.x - 0.5);
    float tone = 0.2 * coarse.z + 0.2 * distinct * (board.z - 0.5);
    vec3 colour = mix(earlywood, latewood, figure + tone);
    colour *= mix(vec3(1.0), vec3(0.94, 0.91, 0.87), endGrain);

    float toGlue = abs(fract(height + 0.5) - 0.5);
    float glue = 1.0 - smoothstep(0.0, 1.2 * blur + 0.15 / lamella, toGlue);
    glue *= distinct * step(abs(dot(normal, layers)), 0.99);
    colour *= 1.0 - vec3(0.2, 0.25, 0.3) * glue;

    return colour;
  }
`;
