// A whole program: classes, then toplevels, then the statements of `run`.

import { idleState } from "../../calculus/run.ts";
import { enterRoutine } from "../../checker/scope.ts";
import { type Language, newProgram } from "../../library/library.ts";
import * as build from "../../syntax/build.ts";
import type { Parts } from "../specimen.ts";
import { declareClass } from "./classes.ts";
import { invitesRefinement } from "./headers.ts";
import type { Dice } from "./dice.ts";
import { expressionOf } from "./expressions.ts";
import { declareFamily } from "./families.ts";
import { grow, growOn, someMove, sweep } from "./growth.ts";
import { Point, unlessRefused } from "./point.ts";
import { someFunction } from "./routines.ts";
import { abstract, climb, conclude, disturb, exercise, interrogate, populate } from "./sweeps.ts";
import { someIntersection, someType, spell } from "./types.ts";
import { declareWeb } from "./webs.ts";
import { type Onlooker, Workshop } from "./workshop.ts";

export function draftProgram(dice: Dice, language: Language, onlooker?: Onlooker): Parts {
  const shop = new Workshop(dice, newProgram(language));
  shop.onlooker = onlooker;
  shop.dwellsOnClasses = dice.chance(0.25);
  shop.slipRate = dice.pick(shop.dwellsOnClasses ? [0, 0.03, 0.05] : [0, 0, 0.02, 0.06]);
  const live = { state: idleState(shop.runtime), environment: undefined };
  const top = (): Point => new Point(shop, shop.unit.scope, live, 0);

  declareFamily(shop);
  const hasWeb = shop.dwellsOnClasses && dice.chance(0.25);
  if (hasWeb) declareWeb(shop);
  const wanted = shop.classes.length + (hasWeb ? 0 : shop.dwellsOnClasses ? 3 : dice.pick([1, 1, 2, 2, 2]));
  // A class that slips is likely to be refused, so there are second chances.
  for (let tries = 0; tries < 4 && shop.classes.length < wanted; tries++) unlessRefused(() => declareClass(top()));
  if (shop.classes[0] && invitesRefinement(shop.classes[0])) unlessRefused(() => declareClass(top()));
  if (shop.slips(0.5)) shop.accept([build.alias(shop.fresh("K"), build.token(spell(top(), someType(top()))))]);
  if (shop.uses("toplevel values", 0.2)) unlessRefused(() => declareValue(top()));
  if (shop.uses("toplevel functions", 0.4)) unlessRefused(() => declareFunction(top()));

  let body = sweep(grow(top().with(enterRoutine(shop.unit.scope, { returns: "void" }), live), 0), populate);
  if (hasWeb) body = sweep(body, climb);
  if (dice.chance(0.55)) body = sweep(body, abstract);
  body = growOn(body, shop.dwellsOnClasses ? dice.between(2, 4) : dice.between(3, 9), someMove);
  body = (shop.dwellsOnClasses || shop.doubtful.size > 0 ? [interrogate, exercise] : [exercise]).reduce(sweep, body);
  body = dice.chance(0.75) ? sweep(sweep(body, conclude), disturb) : growOn(body, dice.between(3, 7), someMove);
  return { declarations: shop.declarations, statements: body.statements };
}

function declareValue(top: Point): void {
  const { shop } = top;
  const [name, type] = [shop.fresh("g"), someType(top)];
  if (shop.uses("late fields", 0.3))
    shop.accept([build.value(name, spell(top, someIntersection(top, type)), undefined, ["late"])]);
  else
    shop.accept([
      build.value(name, spell(top, type), expressionOf(top, type), shop.dice.chance(0.4) ? ["variable"] : []),
    ]);
}

function declareFunction(top: Point): void {
  const { declaration, rehearsedCall } = someFunction(top, top.shop.fresh("f"), false);
  if (top.shop.accept([declaration]) && rehearsedCall) top.shop.rehearsedCalls.push(rehearsedCall);
}
