import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { idsCommand } from '../../src/cli/ids-command.js';

/** The part of the schema of schemas that IDS uses, so that nothing is fetched. */
const RESTRICTIONS = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/2001/XMLSchema" elementFormDefault="qualified">
  <xs:complexType name="facet"><xs:attribute name="value" type="xs:string" use="required"/></xs:complexType>
  <xs:element name="restriction"><xs:complexType>
    <xs:choice maxOccurs="unbounded">
      <xs:element name="pattern" type="xs:facet"/><xs:element name="enumeration" type="xs:facet"/>
    </xs:choice>
    <xs:attribute name="base" type="xs:QName"/>
  </xs:complexType></xs:element>
  <xs:attributeGroup name="occurs">
    <xs:attribute name="minOccurs" type="xs:nonNegativeInteger"/><xs:attribute name="maxOccurs" type="xs:string"/>
  </xs:attributeGroup>
</xs:schema>`;

describe.skipIf(!existsSync('../shared') || spawnSync('xmllint', ['--version']).error)('the IDS file', () => {
  it('is valid IDS 1.0, and its patterns are those of XML Schema', async () => {
    const cwd = mkdtempSync(join(tmpdir(), 'timberlint-ids-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const validate = (schema: string, input: string) => {
      writeFileSync(join(cwd, 'schema.xsd'), schema);
      return spawnSync('xmllint', ['--nonet', '--noout', '--schema', 'schema.xsd', '-'], {
        cwd,
        input,
        encoding: 'utf8',
      }).stderr;
    };
    writeFileSync(join(cwd, 'restrictions.xsd'), RESTRICTIONS);
    const schema = readFileSync('../shared/schemas/ids-1.0/ids.xsd', 'utf8')
      .replace('http://www.w3.org/2001/XMLSchema.xsd', 'restrictions.xsd')
      .replace(/<xs:import [^>]*schemaLocation="http[^>]*>/g, '');
    await idsCommand({ output: join(cwd, 'timberlint.ids') });
    const ids = readFileSync(join(cwd, 'timberlint.ids'), 'utf8');

    expect(validate(schema, ids)).toBe('- validates\n');
    expect(validate(schema, ids.replace('cardinality="optional"', 'cardinality="maybe"'))).toContain(
      'fails to validate',
    );

    const patterns = ids.match(/<xs:pattern [^>]*>/g)!.join('');
    const type = `<xs:simpleType><xs:restriction base="xs:string">${patterns}</xs:restriction></xs:simpleType>`;
    const names = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="name">${type}</xs:element></xs:schema>`;
    expect(validate(names, '<name>ESSVE C-FT 8x200</name>')).toBe('- validates\n');
    expect(validate(names, '<name>Bolt</name>')).toContain('fails to validate');
  });
});
