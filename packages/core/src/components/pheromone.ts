/** Components beyond this share their trails, which blurs a few of them and keeps the table at 16 MB. */
const MOST_TRAILS = 2 ** 22;
/** The lower limit of the MAX-MIN system, with the upper at 1: lower follows the best more closely, higher explores. */
const WEAKEST = 0.002;

/** The trail on each solution component. Evaporation is kept in one common factor, so it costs no pass over the table. */
export class Pheromone {
  private readonly trails: Float32Array;
  private evaporated = 1;

  constructor(componentCount: number) {
    this.trails = new Float32Array(Math.max(1, Math.min(componentCount, MOST_TRAILS))).fill(1);
  }

  level(component: number): number {
    return Math.max(WEAKEST, this.trails[component % this.trails.length] * this.evaporated);
  }

  /** All trails lose the share `evaporation`, and those of `components` gain as much. */
  reinforce(components: ArrayLike<number>, evaporation: number): void {
    this.evaporated *= 1 - evaporation;
    if (this.evaporated < 1e-20) this.settle();
    for (let index = 0; index < components.length; index++) {
      this.trails[components[index] % this.trails.length] =
        Math.min(1, this.level(components[index]) + evaporation) / this.evaporated;
    }
  }

  /** Folds the common factor into the trails before they overflow. */
  private settle(): void {
    for (let component = 0; component < this.trails.length; component++) this.trails[component] = this.level(component);
    this.evaporated = 1;
  }
}
