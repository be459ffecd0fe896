// The names of coordinates and vectors in two dimensions, in the spelling of `plain`.

export const ORDINATE =
  'y x2v yc yi yj x2 points1 coordinatey ycoordinate coordsy ycoord cellcenters1 ycentre ycenter ycell ypos (j0.5)dy'.split(
    ' ',
  );

/**
 * The components along x and y, in order of preference. Those after the bar count only as a pair: alone, `velocity` may
 * be the speed, and `u1` either component.
 */
const VECTORS: Readonly<Record<string, string>> = {
  velocity:
    'velocityx,velocityy xvelocity,yvelocity velx,vely xvel,yvel ux,uy vx,vy u,v uvelocity,vvelocity | velocity,velocityy velocity,u1 velocity0,velocity1 vel0,vel1 u0,u1 vel1,vel2 vx1,vx2 v1,v2 u1,u2',
  momentum:
    'momentumx,momentumy xmomentum,ymomentum momx,momy xmom,ymom rhoux,rhouy rhovx,rhovy rhou,rhov mx,my | momentum,momentumy momentum0,momentum1 mom0,mom1 rhou0,rhou1 mom1,mom2 rhov1,rhov2 m1,m2',
  discharge:
    'dischargex,dischargey qx,qy hux,huy hu,hv uh,vh xmomentum,ymomentum momentumx,momentumy | discharge,dischargey discharge0,discharge1 hu0,hu1',
};

/** How a component such as `velocity_y` may be spelt among these names. Nothing, if the variable is no component. */
export function componentAliases(variable: string, plains: readonly string[]): string[] | undefined {
  const [, vector, axis] = /^(\w+)_([xy])$/.exec(variable) ?? [];
  if (!Object.hasOwn(VECTORS, vector ?? '')) return undefined;
  const [clear, vague] = VECTORS[vector]
    .split(' | ')
    .map((pairs) => pairs.split(' ').map((pair) => pair.split(',')));
  const whole = [...clear, ...vague].find((pair) => pair.every((name) => plains.includes(name)));
  return (whole ? [whole] : clear).map((pair) => pair[axis === 'x' ? 0 : 1]);
}
