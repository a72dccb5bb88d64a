// Shaders for instanced faces and strokes. The camera is orthographic, so a stroke gets its width,
// and wins over the faces that it lies on, by shifts of some pixels in view space.

const PICK = { none: 0, place: 1, entity: 2 };
const sharedUniforms = { pixel: { value: 1 }, pick: { value: PICK.none } };

const VERTEX_HEAD = `
  uniform float pixel, pick, lift;
  uniform vec4 tint;
  attribute vec4 row0, row1, row2, style;  // a style is a colour and a width
  attribute vec2 instance;                 // its number, and its own lift
  attribute float entity;
  varying vec3 colour;
  vec4 placed(vec4 p) { return viewMatrix * vec4(dot(row0, p), dot(row1, p), dot(row2, p), p.w); }
  void finish(vec4 p) {
    float id = 1.0 + (pick == 1.0 ? instance.x : entity);
    vec3 bytes = mod(floor(id / vec3(65536.0, 256.0, 1.0)), 256.0) / 255.0;
    colour = pick > 0.0 ? bytes : mix(style.rgb, tint.rgb, tint.a);
    gl_Position = projectionMatrix * (p + vec4(0.0, 0.0, (lift + instance.y) * pixel, 0.0));
  }`;

const FACE_SHADERS = {
  vertexShader: `${VERTEX_HEAD}
    varying vec3 facing;
    varying float handed;
    void main() {
      facing = placed(vec4(normal, 0.0)).xyz;
      facing /= max(length(facing), 1e-20);
      handed = dot(row0.xyz, cross(row1.xyz, row2.xyz));
      finish(placed(vec4(position, 1.0)));
    }`,
  fragmentShader: `
    uniform float pick, opacity;
    varying vec3 colour, facing;
    varying float handed;
    void main() {
      bool front = gl_FrontFacing == (handed > 0.0);
      vec3 n = normalize(front ? facing : -facing);
      float key = max(0.0, dot(n, normalize(vec3(-0.35, 0.7, 0.62))));
      float light = (0.66 + 0.33 * key + 0.12 * abs(n.z)) * (front ? 1.0 : 0.86);
      gl_FragColor = vec4(pick > 0.0 ? colour : colour * light + 0.07 * pow(key, 24.0), opacity);
    }`,
};

const STROKE_SHADERS = {
  vertexShader: `${VERTEX_HEAD}
    attribute vec3 other;
    attribute vec2 corner;  // -1 or 1: which end, and which side
    varying vec3 spot;      // in half widths: along, across, and the half length
    void main() {
      vec4 p = placed(vec4(position, 1.0));
      vec2 run = (p - placed(vec4(other, 1.0))).xy * corner.x;
      float size = length(run);
      vec2 along = size > 1e-3 * pixel ? run / size : vec2(1.0, 0.0);
      float width = pick > 0.0 ? (position == other ? 11.0 : 7.0) : style.a;
      float radius = 0.5 * width * pixel;
      float reach = 0.5 * size / max(radius, 1e-20);
      spot = vec3(corner.x * (reach + 1.0), corner.y, reach);
      p.xy += radius * (corner.x * along + corner.y * vec2(-along.y, along.x));
      p.z += 2.0 * radius;
      finish(p);
    }`,
  fragmentShader: `
    uniform float opacity;
    varying vec3 colour, spot;
    void main() {
      if (abs(spot.x) > spot.z && length(vec2(abs(spot.x) - spot.z, spot.y)) > 1.0) discard;
      gl_FragColor = vec4(colour, opacity);
    }`,
};

function material(shaders, { opacity = 1, lift = 0, tint, through = false, late = false }) {
  const colour = new THREE.Color(tint ?? 0);
  const blends = opacity < 1 || late;
  return new THREE.ShaderMaterial({
    ...shaders, side: THREE.DoubleSide, transparent: blends, depthWrite: !blends, depthTest: !through,
    uniforms: {
      ...sharedUniforms, opacity: { value: opacity }, lift: { value: lift },
      tint: { value: new THREE.Vector4(colour.r, colour.g, colour.b, tint ? 1 : 0) },
    },
  });
}

const look = (face, stroke) => ({ face: material(FACE_SHADERS, face), stroke: material(STROKE_SHADERS, stroke) });
const LOOKS = {
  solid: look({}, { lift: 0.8 }),
  xray: look({ opacity: 0.3 }, { late: true }),
  ghost: look({ opacity: 0.13, lift: -1.5, tint: "#8fa3c0" }, { opacity: 0.5, tint: "#66748a" }),
  // A highlight is drawn twice: faintly through everything, and then where nothing hides it.
  hidden: look({ opacity: 0.13, through: true }, { opacity: 0.22, through: true }),
  marked: look({ opacity: 0.93, lift: 0.5 }, { lift: 3, late: true }),
  space: look({ opacity: 0.3, through: true }, { through: true, late: true }),
  part: look({ opacity: 0.7, lift: 0.5, tint: ACCENT }, { lift: 1, late: true, tint: "#7a3000" }),
};
