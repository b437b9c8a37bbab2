/** Draws a few discs on a gradient, and spoils one pixel in eight. */
export function drawNoisyPicture(context: CanvasRenderingContext2D): void {
  const { width, height } = context.canvas;
  const sky = context.createLinearGradient(0, 0, 0, height);
  sky.addColorStop(0, '#2b5876');
  sky.addColorStop(1, '#e0a96d');
  context.fillStyle = sky;
  context.fillRect(0, 0, width, height);
  for (let disc = 1; disc <= 5; disc++) {
    context.fillStyle = `hsl(${60 * disc} 55% 55%)`;
    context.beginPath();
    context.arc((width * disc) / 6, height / 2 + 90 * Math.sin(2 * disc), 55, 0, 2 * Math.PI);
    context.fill();
  }
  const image = context.getImageData(0, 0, width, height);
  for (let at = 0; at < image.data.length; at += 4) {
    if (Math.random() < 1 / 8) image.data.fill(Math.random() < 0.5 ? 0 : 255, at, at + 3);
  }
  context.putImageData(image, 0, 0);
}
