export interface Ship {
  name: string;
  flag: string;
  built: number;
  home: { port: string } | null;
  crew: { name: string; licensed: boolean; radio: string | null }[];
}

export const ships: Ship[] = [
  {
    name: 'Tern',
    flag: 'NO',
    built: 1998,
    home: { port: 'Bergen' },
    crew: [
      { name: 'Ada', licensed: true, radio: 'LA1' },
      { name: 'Bo', licensed: true, radio: null },
    ],
  },
  { name: 'Skua', flag: 'IS', built: 2015, home: null, crew: [{ name: 'Cy', licensed: false, radio: 'TF2' }] },
  { name: 'Auk', flag: 'NO', built: 2009, home: { port: 'Molde' }, crew: [] },
];

export class Harbour {
  constructor(private readonly label: string) {}
  getName(): string {
    return this.label;
  }
  isOpen(): boolean {
    return true;
  }
  getTwin(): Harbour {
    return new Harbour(`New ${this.label}`);
  }
  fee(tons: number, rate: number): number {
    return tons * rate;
  }
}
