import { NONE, type Timetable } from "./timetable.js";

/** Changes to a timetable, which can be taken back and made again. */
export class Trail {
  size = 0;
  readonly lessons: number[] = [];
  private readonly starts: number[] = [];
  private readonly hosts: number[] = [];

  constructor(private readonly timetable: Timetable) {}

  book(lesson: number, start: number, host: number): void {
    this.lessons[this.size] = lesson;
    this.starts[this.size] = start;
    this.hosts[this.size] = host;
    this.toggle(this.size++);
  }

  cancel(lesson: number): void {
    this.book(lesson, this.timetable.startOf[lesson], this.timetable.hostOf[lesson]);
  }

  undo(): void {
    for (let entry = this.size - 1; entry >= 0; entry--) this.toggle(entry);
  }

  redo(): void {
    for (let entry = 0; entry < this.size; entry++) this.toggle(entry);
  }

  private toggle(entry: number): void {
    const lesson = this.lessons[entry];
    if (this.timetable.startOf[lesson] === NONE) this.timetable.book(lesson, this.starts[entry], this.hosts[entry]);
    else this.timetable.cancel(lesson);
  }
}
