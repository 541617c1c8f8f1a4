model Car "The linear single-track car of examples/fmus/car.c, steered by its wheel"
  parameter Real mass(unit = "kg") = 1700;
  parameter Real lag(unit = "s") = 0.12;
  parameter Real ratio = 15;
  input Real vx(unit = "m/s", start = 1);
  input Real wheel(unit = "deg");
  output Real r(unit = "rad/s", start = 0, fixed = true);
  output Real vy(unit = "m/s", start = 0, fixed = true);
protected
  constant Real a = 1.3, b = 1.6, degree = 0.017453292519943295;
  Real delta(start = 0, fixed = true), v, front, rear;
equation
  assert(vx < 60, "the tyres are not rated for this speed");
  v = noEvent(max(vx, 1));
  lag * der(delta) = degree * wheel / ratio - delta;
  front = 95e3 * (delta - (vy + a * r) / v);
  rear = 120e3 * (b * r - vy) / v;
  der(vy) = (front + rear) / mass - v * r;
  der(r) = (a * front - b * rear) / (mass * a * b);
end Car;
