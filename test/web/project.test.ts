import { describe, expect, it } from 'vitest';
import type { Answers } from '../../web/answers.js';
import { EMPTY_PROJECT, filesOf, type Project, withFiles } from '../../web/project.js';

const files = (...names: string[]) => names.map((name) => new File([], name));
const namesIn = (project: Project) => filesOf(project).map(({ name }) => name);

const HALL = {
  ...withFiles(EMPTY_PROJECT, files('loads.XLSX', 'hall.IFC', 'ours.yml', 'screws.ifczip')),
  answers: new Map([['key', {}]]) as unknown as Answers,
};

describe('files that are added', () => {
  it('are told apart by extension', () => {
    expect(HALL).toMatchObject({ config: { name: 'ours.yml' }, loads: { name: 'loads.XLSX' } });
    expect(HALL.models.map(({ name }) => name)).toEqual(['hall.IFC', 'screws.ifczip']);
  });

  it('wait for a model', () => {
    const waiting = withFiles(EMPTY_PROJECT, files('ours.yml'));
    expect(namesIn(withFiles(waiting, files('hall.ifc')))).toEqual(['hall.ifc', 'ours.yml']);
  });

  it('replace an earlier export, and keep the rest', () => {
    const [revised] = files('hall.IFC');
    const project = withFiles(HALL, [revised!]);
    expect(project.models[0]).toBe(revised);
    expect(namesIn(project)).toEqual(namesIn(HALL));
    expect(project.answers.size).toBe(1);
  });

  it('carry nothing over to another building', () => {
    const project = withFiles(HALL, files('school.ifc'));
    expect(namesIn(project)).toEqual(['school.ifc']);
    expect(project.answers.size).toBe(0);
  });

  it('drop the answers with the configuration that they changed', () => {
    expect(withFiles(HALL, files('new.yaml')).answers.size).toBe(0);
    expect(withFiles(HALL, files('new.csv')).answers.size).toBe(1);
  });

  it('are refused where one would be left out', () => {
    expect(() => withFiles(HALL, files('a.csv', 'b.xlsx'))).toThrow('"a.csv" and "b.xlsx" are both tables of loads');
    expect(() => withFiles(HALL, files('hall.rvt'))).toThrow('"hall.rvt" is not a model');
  });
});
