import type { Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { bestSlotCount, candidateOf } from "../state/timetable.js";
import { evict, keepAnnealing, keepEvicting, keepRecolouring, NEAR_BOUND } from "./drop-slots.js";
import { extractHiddenSets, extractSets, packLargestSets } from "./extract-sets.js";
import { fillFewerSlots } from "./fill-fewer-slots.js";
import { evolve, FIRST_EFFORT, type Goal } from "./hybrid-evolution.js";
import type { Member, Resumable } from "./portfolio.js";
import type { TabuCol } from "./repair/tabucol.js";

type Method = "head" | "evictions" | "annealing" | "tabuCol" | "partialCol" | "extraction" | "hiddenSets" | "packing";
/** What makes an instance hard: its rooms, its cliques, or with neither its size and density. */
type Kind = "rooms" | "cliques" | "tiny" | "smallOrSparse" | "medium" | "large";

/** The share of the best timetable's slots that the rooms must call for to be what makes it hard. */
const ROOMS_BIND = 0.86;
/** The most exams of a small instance, on which HEAD does as well as extraction, of a medium and of a sparse one. */
const [MOST_SMALL, MOST_MEDIUM, MOST_SPARSE] = [375, 650, 1500];
/** Up to this many exams, HEAD's parents always converge soon, and new ones do better than any other method. */
const MOST_TINY = 150;
/** With more exams to a slot the graph is sparse: a step of TabuCol is cheap, and a large set is hard to find. */
const MOST_EXAMS_PER_SLOT = 30;
/** On a graph without structure, HEAD's children start with a tabu step per exam for each so many slots, up to a limit. */
const [SLOTS_PER_EFFORT, MOST_FIRST_EFFORT] = [6, 12];
/** Beyond this many exams times slots, the methods that need tables of their own stay out. */
const MOST_SPARE_CELLS = 2 ** 21;

/** Each method's share of the work, by the kind of instance. The first gets the head start. */
const SHARES: Record<Kind, Partial<Record<Method, number>>> = {
  rooms: { annealing: 12, head: 3, extraction: 2, hiddenSets: 1, packing: 1, evictions: 0.5 },
  cliques: { evictions: 10, packing: 5, head: 3, tabuCol: 2, extraction: 1, partialCol: 0.5 },
  tiny: { head: 30, packing: 1, tabuCol: 1, partialCol: 0.5, evictions: 0.5 },
  smallOrSparse: { extraction: 2, head: 12, packing: 3, partialCol: 1.5, tabuCol: 1, evictions: 1, hiddenSets: 0.5 },
  medium: { extraction: 3, head: 12, hiddenSets: 1, evictions: 0.5, tabuCol: 0.5, partialCol: 0.5 },
  large: { extraction: 12, hiddenSets: 4, head: 3, evictions: 0.5, tabuCol: 0.5 },
};

/** The methods that suit the instance, with their shares. */
export function chooseMembers(
  data: ProblemData,
  cliqueSize: number,
  tabu: TabuCol,
  search: Search<Solution>,
): Member[] {
  const slotCount = bestSlotCount(search);
  const kind = kindOf(data, cliqueSize, slotCount);
  const isSmall = data.examCount <= MOST_SMALL;
  const hasSpareMemory = data.examCount * slotCount <= MOST_SPARE_CELLS;
  const effort = kind === "rooms" || kind === "cliques" ? 0 : Math.min(MOST_FIRST_EFFORT, slotCount / SLOTS_PER_EFFORT);
  const goal: Goal = {
    slotCount: () => bestSlotCount(search) - 1,
    accept: (timetable) => search.offer(candidateOf(data, timetable)),
    escape: kind === "tiny" ? undefined : (steps) => evict(data, steps, search),
  };
  const searches: Record<Method, Resumable | false> = {
    head: evolve(data, tabu, goal, search, Math.max(FIRST_EFFORT, effort)),
    evictions: keepEvicting(data, search),
    annealing: keepAnnealing(data, search),
    tabuCol: hasSpareMemory && keepRecolouring(data, search),
    partialCol: hasSpareMemory && fillFewerSlots(data, tabu, search),
    extraction: !isSmall && extractSets(data, tabu, search),
    hiddenSets: !isSmall && extractHiddenSets(data, tabu, search),
    packing: isSmall && packLargestSets(data, tabu, search),
  };
  return Object.entries(SHARES[kind]).flatMap(([method, share]) => {
    const member = searches[method as Method];
    return member ? [{ search: member, share }] : [];
  });
}

function kindOf(data: ProblemData, cliqueSize: number, slotCount: number): Kind {
  const { examCount, slotsForRooms } = data;
  if (slotsForRooms >= ROOMS_BIND * slotCount) return "rooms";
  if (cliqueSize >= NEAR_BOUND * slotCount) return "cliques";
  if (examCount <= MOST_TINY) return "tiny";
  if (examCount <= MOST_SMALL || (examCount <= MOST_SPARSE && examCount > MOST_EXAMS_PER_SLOT * slotCount))
    return "smallOrSparse";
  return examCount <= MOST_MEDIUM ? "medium" : "large";
}
