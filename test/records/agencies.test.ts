// Invented values in the layouts of agencies' downloads. Each daily file has its peak of 9 on 3 February 2001.

import { describe, expect, it } from "vitest";
import { readRecord } from "../../src/records/read.js";
import { days2001, flat, lines, pairs, two } from "./support.js";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const flowOn = (month, day) => (day > new Date(2001, month, 0).getDate() ? "" : month === 2 && day === 3 ? 9 : 1);
const both = (write) =>
  `${days2001((date, flow) => write(date, 20 + flow, true))}\n${days2001((date, flow) => write(date, flow, false))}`;
const MEASURE = "http://example.org/id/measures/0a1b2c3d-0000-1111-2222-0123456789ab";
const dayNames = (name) => lines(31, (d) => name.replace("#", two(d + 1))).replaceAll("\n", ";");
const anaRow = (level, month, flow) =>
  `99;${level};01/${two(month)}/2001;;1;${flow(3)};${lines(31, (d) => flow(d + 1)).replaceAll("\n", ";")};${"1;".repeat(31)}`;
const ANA = `Código da Estação:99\n\nEstacaoCodigo;NivelConsistencia;Data;Hora;MediaDiaria;Maxima;${dayNames("Vazao#")};${dayNames("Vazao#Status")}
${lines(12, (m) => `${anaRow(1, m + 1, () => "77,5")}\n${anaRow(2, m + 1, (d) => flowOn(m + 1, d))}`)}`;

describe("daily files", () => {
  it.each([
    [
      "USGS API, from Python",
      "ft³/s",
      `daily_id,geometry,time_series_id,monitoring_location_id,parameter_code,statistic_id,time,value,unit_of_measure,approval_status,qualifier,last_modified
${both((date, value, other) => `${date}${other},POINT (-77 40),abc,USGS-01,${other ? "00065" : "00060"},00003,${date},${value},${other ? "ft" : "ft^3/s"},Approved,,2025-03-11 01:02:03+00:00`)}`,
    ],
    [
      "USGS API, with daily maxima beside the means",
      "ft³/s",
      `value,time,statistic_id,parameter_code,monitoring_location_id\n${both((date, value, other) => `${value},${date},${other ? 1 : 3},60,USGS-01`)}`,
    ],
    [
      "NWIS, from R",
      "ft³/s",
      `"","agency_cd","site_no","Date","X_00060_00003","X_00060_00003_cd"\n${days2001((date, flow, i) => `"${i + 1}","USGS","01",${date},${flow},"A"`)}`,
    ],
    [
      "NWIS, from Python",
      "ft³/s",
      `datetime,site_no,00060_Mean,00060_Mean_cd,00065_Mean,00065_Mean_cd\n${days2001((date, flow) => `${date} 00:00:00+00:00,01,${flow},"A, e",20,A`)}`,
    ],
    [
      "Water Office grid",
      "m³/s",
      `Daily Discharge (m3/s) (PARAM = 1)\n ID,PARAM,TYPE,YEAR,DD,${MONTHS.join(",SYM,")},SYM
${lines(62, (i) => `09ZZ007,${i < 31 ? 2 : 1},1,2001,${(i % 31) + 1},${MONTHS.map((_, m) => flowOn(m + 1, (i % 31) + 1) && (i < 31 ? 20 : flowOn(m + 1, (i % 31) + 1))).join(",B,")},`)}`,
    ],
    [
      "Water Office, by day of the year",
      "m³/s",
      ` ID,PARAM,YEAR,DD,Value,SYM\n${days2001((_, flow, i) => `09ZZ007,1,2001,${i + 1},${flow},`)}`,
    ],
    [
      "tidyhydat",
      "m³/s",
      `STATION_NUMBER,Date,Parameter,Value,Symbol\n${both((date, value, other) => `09ZZ007,${date},${other ? "Level" : "Flow"},${value},NA`)}`,
    ],
    [
      "SIH",
      "m³/s",
      `Comisión Nacional del Agua\nSistema de Información Hidrológica\nEstación: El Invento\nClave: B99001\nEstado: Norte\nMunicipio: Villa\n\nFecha, Nivel(m), Gasto(m³/s)
${days2001((date, flow, i) => `${date.replaceAll("-", "/")},${i < 100 ? "-" : 20.5},${flow}`)}`,
    ],
    [
      "newer SIH",
      "m³/s",
      `Estacion,Fecha,Nivel(m),Gasto en Rio(m3/s)\n${days2001((date, flow) => `B99001,${date},20.5,${flow}`)}`,
    ],
    ["ANA, raw and reviewed", "m³/s", ANA],
    [
      "IDEAM",
      "m³/s",
      `CodigoEstacion,NombreEstacion,Variable,Parametro,Fecha,Unidad,Valor,NivelAprobacion
${both((date, value, other) => `99017010,EL INVENTO,${other ? "NIVEL,Nivel medio diario" : "CAUDAL,Caudal medio diario"},${date} 00:00,${other ? "cm" : "m^3/s"},${value},Definitivo`)}`,
    ],
    [
      "Hub'Eau",
      "l/s",
      `code_site;code_station;date_obs_elab;resultat_obs_elab;date_prod;code_statut;libelle_statut;code_qualification;libelle_qualification;longitude;latitude;grandeur_hydro_elab
${days2001((date, flow, i) => `X99;X9901;${date};${flow}.0;2020-01-${two(1 + (i % 28))}T10:00:00Z;16;Donnée validée;20;Bonne;2.5;45.5;QmnJ`)}`,
    ],
    [
      "Hydroportail",
      "m³/s",
      `"Date (TU)","Valeur (en m³/s)","Statut","Qualification","Méthode","Continuité"\n${days2001((date, flow) => `"${date}T00:00:00.000Z",${flow},16,20,8,0`)}`,
    ],
    [
      "Hydrology Data Explorer",
      "m³/s",
      `"measure","dateTime","date","value","completeness","quality","qcode"
${both((date, value, other) => `"${MEASURE}-${other ? "level-max-86400-m" : "flow-m-86400-m3s"}-qualified","${date}T09:00:00","${date}","${value}","Complete","Good",""`)}`,
    ],
    [
      "BoM reference station",
      "ML/day",
      `#,"Australian Bureau of Meteorology"\n#,"Dataset version: 2020, August"\nDate,Flow (ML),Bureau QCode\n${days2001((date, flow) => `${date},${flow},"A"`)}`,
    ],
    [
      "Water Data Online",
      null,
      `#Station Long Name,Invented Creek\n#Station Number,999\n#Timestamp,Value,Quality Code,Interpolation Type\n${days2001((date, flow) => `${date}T00:00:00.000+10:00,${flow},10,603`)}`,
    ],
    [
      "GHCN-Daily, long",
      "mm",
      `${both((date, value, other) => `USC00999901,${date.replaceAll("-", "")},${other ? "TMAX" : "PRCP"},${date === "2001-05-05" ? "999,,O" : `${10 * value},,`},7,0700`)}`,
    ],
    [
      "Climate Data Online",
      null,
      `"STATION","NAME","DATE","PRCP","PRCP_ATTRIBUTES"\n${days2001((date, flow) => `"USC00999901","NOWHERE, PA US","${date}",${date === "2001-05-05" ? '"99.00",",O,7"' : `"${flow}.00",",,7"`}`)}`,
    ],
    [
      "GSOD",
      "in",
      `STATION,DATE,TEMP,PRCP,PRCP_ATTRIBUTES,FRSHTT\n${days2001((date, flow, i) => `72999099999,${date},50.5,${i === 9 ? "99.99" : `${flow}.00`},G,010000`)}`,
    ],
  ])("%s", async (_, unit, text) => {
    expect(await readRecord(text)).toMatchObject({
      unit,
      observations: [{ year: 2001, value: 9, date: "2001-02-03" }],
      warnings: [],
    });
  });

  it("reads a monthly figure of ANA's by its name", async () => {
    expect((await readRecord(ANA, { column: "maxima" })).observations).toMatchObject([{ value: 9, date: "2001-02" }]);
  });

  it.each([
    "# Missing values are coded as -777",
    "NODATA_value -777",
    "Datos faltantes: -777.0",
    "# -777 = no data",
    "Fehlwert;-777",
  ])("honours the mark that is declared by %j", async (line) =>
    expect(await flat(`${line}\nyear;flow\n1985;1\n1986;-777\n1987;3`)).toBe("1985,1 1987,3"),
  );

  it("takes no count or year for such a mark", async () => {
    expect(await flat("Missing: 3\nMissing years 1990-1999\nyear,flow\n1985,3\n1986,1999")).toBe("1985,3 1986,1999");
  });
});

describe("annual files", () => {
  const years = (write) => lines(6, (i) => write(1985 + (i % 3), i < 3 ? 1.5 + i : 100 * (i - 2), i < 3));

  it.each([
    [
      "Water Office",
      ` ID,PARAM,Year,MM--DD,MAX,SYM,MM--DD,MIN,SYM\n${years((y, v, level) => `09ZZ007,${level ? 2 : 1},${y},05--17,${v},E,01--12,${v / 10},B`)}`,
    ],
    [
      "GeoMet statistics",
      `x,y,STATION_NAME,IDENTIFIER,STATION_NUMBER,DATA_TYPE_EN,DATA_TYPE_FR,MAX_DATE,MAX_VALUE,MAX_SYMBOL_EN,MIN_DATE,MIN_VALUE,MIN_SYMBOL_EN
${years((y, v, level) => `-77.5,45.5,CREEK,09ZZ007.${y}.${level},09ZZ007,${level ? "Water Level,Niveaux d'eau" : "Discharge,Débit"},${y}-05-17,${v},,${y}-01-12,${v / 10},Ice Conditions`)}`,
    ],
    [
      "GeoMet peaks",
      `STATION_NUMBER,DATA_TYPE_EN,DATE,PEAK_CODE_EN,PEAK,UNITS_EN,SYMBOL_EN
${years((y, v, level) => [`Maximum,${v}`, `Minimum,${v / 10}`].map((peak) => `09ZZ007,${level ? "Water Level" : "Flow"},${y}-05-17T10:30,${peak},${level ? "in metres" : "in m3/s"},`).join("\n"))}`,
    ],
    [
      "tidyhydat peaks",
      `STATION_NUMBER,Datetime,Date,station_tz,Parameter,Value,Symbol,PEAK_CODE,PRECISION_CODE
${years((y, v, level) => [`${v},NA,MAX`, `${v / 10},NA,MIN`].map((peak) => `09ZZ007,${y === 1986 ? "NA" : `${y}-05-17T10:30:00Z`},${y}-05-17,America/Toronto,${level ? "Level" : "Flow"},${peak},NA`).join("\n"))}`,
    ],
  ])("%s", async (_, text) => {
    const record = await readRecord(text);
    expect([pairs(record).join(" "), record.unit, record.warnings]).toEqual(["1985,100 1986,200 1987,300", "m³/s", []]);
    expect(await flat(text, { extreme: "min" })).toBe("1985,10 1986,20 1987,30");
    expect(await readRecord(text, { column: "level" })).toMatchObject({
      unit: "m",
      observations: [{ value: 1.5 }, {}, {}],
    });
  });

  it.each([
    "HISTORIC,REGULATED",
    "['HISTORIC', 'REGULATED']",
    'c(""HISTORIC"", ""REGULATED"")',
    "{HISTORIC,REGULATED}",
  ])("takes whole words from the USGS's list %s", async (list) => {
    const record =
      await readRecord(`qualifier,year,month,day,water_year,time,value,parameter_code,monitoring_location_id
"${list}",1913,NA,NA,1913,NA,900,00060,USGS-01
,1984,11,2,1985,1984-11-02,100,00060,USGS-01
MONTHUNKNOWN,1986,,,1986,1986-01-01,200,00060,USGS-01`);
    expect(record).toMatchObject({
      name: "01",
      usgsPeaks: true,
      historic: [{ year: 1913, codes: ["7", "6"] }],
      observations: [
        { year: 1985, date: "1984-11-02" },
        { year: 1986, date: null, codes: ["Bm"] },
      ],
      warnings: [],
    });
  });

  it("doubts the decimal point of a file that was saved again with semicolons", async () => {
    const text = "site_no;peak_dt;peak_va;peak_cd\n01;1985-05-17;5.260;\n01;1986-05-17;750;";
    expect(await flat(text)).toBe("1985,5260 1986,750");
  });

  it.each([
    ["2003-10-01 08:45:00Z", 2002],
    ["2003-10-01 09:00:00Z", 2003],
    ["01 Oct 2003", 2003],
  ])("puts the NRFA's %s in %d", async (date, year) => {
    expect(await flat(`[AM Values]\n${date},5,1\n02 Jan 2006,7,1\n[END]`)).toBe(`${year},5 2005,7`);
  });
});
