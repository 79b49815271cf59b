// How a flip-flop's role looks: always a colour together with a number or letter.

import type { ReactElement } from 'react';
import { ALWAYS_CLOCKED, SCANNED, type Plan } from '../../engine/circuit/design';
import type { Clocks } from '../../engine/circuit/steps';
import './roles.css';

const GROUP_COLOURS = 8;

/** A class that sets --role. */
export function roleClass(role: number): string {
  return role >= 0 ? `role-${role % GROUP_COLOURS}` : role === SCANNED ? 'role-scan' : 'role-always';
}

export function roleMark(role: number): string {
  return role >= 0 ? String(role + 1) : role === SCANNED ? 'S' : 'A';
}

export function roleName(role: number): string {
  return role >= 0 ? `clock ${role + 1}` : role === SCANNED ? 'scan' : 'always clocked';
}

/** A frame under one clock has that group's colour; any other is neutral. */
export function clocksClass(plan: Plan, clocks: Clocks): string {
  return roleClass(
    plan.groups.length === 1 && !clocks ? 0 : clocks?.length === 1 ? clocks[0] : ALWAYS_CLOCKED,
  );
}

/** "2", "1+3" or "all". */
export function clocksMark(plan: Plan, clocks: Clocks): string {
  if (!clocks) return plan.groups.length === 1 ? '1' : 'all';
  return clocks.map((group) => group + 1).join('+') || '–';
}

export function RoleChip({ role }: { role: number }): ReactElement {
  return (
    <span className={`role-chip ${roleClass(role)}`} role="img" aria-label={roleName(role)}>
      {roleMark(role)}
    </span>
  );
}

/** The chip, for use inside a picture. */
export function RoleBadge({ role, x, y }: { role: number; x: number; y: number }): ReactElement {
  return (
    <g className={`role-badge ${roleClass(role)}`} transform={`translate(${x},${y})`}>
      <circle r={7.5} />
      <text>{roleMark(role)}</text>
    </g>
  );
}
