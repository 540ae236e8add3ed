// Blocks and lines. A font's own would leave seams between the cells.

/** Which quarters each sign fills: 1 is top left, 2 top right, 4 bottom left and 8 bottom right. */
const QUARTERS = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";

/** From one eighth to seven. */
const LOWER_EIGHTHS = "▁▂▃▄▅▆▇";

const SHADES = { "░": 0.25, "▒": 0.5, "▓": 0.75 };

/** The arms of each line: left, right, up and down. 1 is thin and 2 is thick. */
// prettier-ignore
const LINES = {
  "─": "1100", "│": "0011", "┌": "0101", "┐": "1001", "└": "0110", "┘": "1010", "├": "0111",
  "┤": "1011", "┬": "1101", "┴": "1110", "┼": "1111", "╶": "0100", "━": "2200", "┃": "0022",
  "┏": "0202", "┓": "2002", "┗": "0220", "┛": "2020",
  // A double line is too fine for a phone, so it is drawn thick.
  "═": "2200", "║": "0022", "╔": "0202", "╗": "2002", "╚": "0220", "╝": "2020",
};

/** Which way each round corner's arms go: across, and down. */
const CORNERS = { "╭": [1, 1], "╮": [-1, 1], "╰": [1, -1], "╯": [-1, -1] };

/** Arrows that fill their cell's height, to be seen at a glance. Each is turned by so many eighths. */
const ARROWS = "→↘↓↙←↖↑↗";

/** Arrowheads, as their corners' places in the cell. Each meets the line that is its shaft. */
// prettier-ignore
const HEADS = {
  "▲": [[-0.2, 1], [0.5, 0.35], [1.2, 1]], "▼": [[-0.2, 0], [0.5, 0.65], [1.2, 0]],
  "▶": [[0, 0.17], [1.2, 0.5], [0, 0.83]], "◀": [[1, 0.17], [-0.2, 0.5], [1, 0.83]],
};

function head(pen, corners, { left, top, width, height }) {
  pen.beginPath();
  for (const [x, y] of corners) pen.lineTo(left + x * width, top + y * height);
  pen.fill();
}

function slant(pen, isRising, { left, top, width, height, thin }) {
  pen.lineWidth = 2.2 * thin;
  pen.beginPath();
  pen.moveTo(left, isRising ? top + height : top);
  pen.lineTo(left + width, isRising ? top : top + height);
  pen.stroke();
}

function quarters(pen, filled, { left, top, width, height }) {
  const [across, down] = [width >> 1, height >> 1];
  if (filled === 12) return pen.fillRect(left, top + down, width, height - down);
  if (filled & 1) pen.fillRect(left, top, across, down);
  if (filled & 2) pen.fillRect(left + across, top, width - across, down);
  if (filled & 4) pen.fillRect(left, top + down, across, height - down);
  if (filled & 8) pen.fillRect(left + across, top + down, width - across, height - down);
}

function line(pen, arms, { left, top, width, height, thin }) {
  const [toLeft, toRight, up, down] = [...arms].map(Number);
  const thickness = arms.includes("2") ? Math.round(2.4 * thin) : thin;
  const x = left + ((width - thickness) >> 1);
  const y = top + ((height - thickness) >> 1);
  if (toLeft) pen.fillRect(left, y, x + thickness - left, thickness);
  if (toRight) pen.fillRect(x, y, left + width - x, thickness);
  if (up) pen.fillRect(x, top, thickness, y + thickness - top);
  if (down) pen.fillRect(x, y, thickness, top + height - y);
}

function corner(pen, [across, down], { left, top, width, height, thin }) {
  const x = left + ((width - thin) >> 1) + thin / 2;
  const y = top + ((height - thin) >> 1) + thin / 2;
  const end = across > 0 ? left + width : left;
  pen.lineWidth = thin;
  pen.beginPath();
  pen.moveTo(x, down > 0 ? top + height : top);
  pen.arcTo(x, y, end, y, Math.abs(end - x));
  pen.stroke();
}

/** It reaches a little beyond its cell. The game leaves room there, as terminals need it too. */
function arrow(pen, eighths, { left, top, width, height, thin }) {
  const reach = width * 0.68;
  pen.save();
  pen.translate(left + width / 2, top + height / 2);
  pen.rotate((eighths * Math.PI) / 4);
  pen.lineWidth = 1.6 * thin;
  pen.lineCap = pen.lineJoin = "round";
  pen.beginPath();
  pen.moveTo(-reach, 0);
  pen.lineTo(reach, 0);
  pen.moveTo(reach * 0.3, -reach * 0.65);
  pen.lineTo(reach, 0);
  pen.lineTo(reach * 0.3, reach * 0.65);
  pen.stroke();
  pen.restore();
}

/** Gives false if the sign is no shape, and should come from the font. */
export function drawShape(pen, sign, box) {
  if (sign < "←") return false;
  const { left, top, width, height } = box;
  if (QUARTERS.includes(sign)) {
    quarters(pen, QUARTERS.indexOf(sign), box);
  } else if (sign in LINES) {
    line(pen, LINES[sign], box);
  } else if (sign in CORNERS) {
    corner(pen, CORNERS[sign], box);
  } else if (sign in HEADS) {
    head(pen, HEADS[sign], box);
  } else if (sign === "╱" || sign === "╲") {
    slant(pen, sign === "╱", box);
  } else if (ARROWS.includes(sign)) {
    arrow(pen, ARROWS.indexOf(sign), box);
  } else if (LOWER_EIGHTHS.includes(sign)) {
    const filled = Math.round((height * (LOWER_EIGHTHS.indexOf(sign) + 1)) / 8);
    pen.fillRect(left, top + height - filled, width, filled);
  } else if (sign in SHADES) {
    pen.globalAlpha = SHADES[sign];
    pen.fillRect(left, top, width, height);
    pen.globalAlpha = 1;
  } else {
    return false;
  }
  return true;
}
