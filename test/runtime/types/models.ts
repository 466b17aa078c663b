export interface User {
  id: number;
  name: string;
  role: 'admin' | 'dev';
  nickname?: string;
  boss: User | null;
  geo: { city: string; zip?: { code: number } };
  tags: string[];
  posts: { title: string; comments: { likes: number }[] }[];
  scores: Record<string, { best: number }>;
  joined: Date;
}

export interface Admin extends User {
  role: 'admin';
  level: number;
}

export type Tree = { value: number; children: Tree[] };
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
