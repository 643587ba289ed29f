import { range } from "@opt/core";
import { type Formulation, type Model, sum, type Variable } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import { bound } from "../bounds/quick.js";
import type { ProblemData } from "../prepare.js";
import { acceptedBids, panelsWhere } from "../state/bids.js";

/** What the two models have in common. Each ties `heaviestLoad` to the reviewers' loads in its own way. */
interface BidModel extends Formulation<Solution> {
  readonly heaviestLoad: Variable;
  /** For each reviewer, the Booleans of their bids. */
  readonly bidsOf: readonly (readonly Variable[])[];
}

/** A Boolean for each bid, and a full panel for each paper. */
export function bidModel(data: ProblemData, model: Model): BidModel {
  const { paperCount, reviewerCount, panelSize, firstBid, bidders } = data;
  model.reserve(bidders.length + reviewerCount + 1, 2 * (bidders.length + reviewerCount));
  const heaviestLoad = model.integer("heaviest_load", bound(data)[0], paperCount);
  const bidsOf = range(reviewerCount).map((): Variable[] => []);
  const isAccepted: Variable[] = [];
  for (let paper = 0; paper < paperCount; paper++) {
    for (let bid = firstBid[paper]; bid < firstBid[paper + 1]; bid++) {
      isAccepted.push(model.boolean(`reviews_${bidders[bid] + 1}_${paper + 1}`));
      bidsOf[bidders[bid]].push(isAccepted[bid]);
    }
    model.equal(sum(isAccepted.slice(firstBid[paper])), panelSize);
  }
  return {
    heaviestLoad,
    bidsOf,
    objectives: [sum([heaviestLoad])],
    decode: (values) => panelsWhere(data, (bid) => values[isAccepted[bid]] === 1),
    encode(solution, set) {
      for (const variable of isAccepted) set(variable, 0);
      for (const bid of acceptedBids(data, solution)) set(isAccepted[bid], 1);
    },
  };
}
