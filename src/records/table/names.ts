/** Lower case, without accents, for comparing what people type with what files say. */
export function fold(text: string): string {
  const lower = text.toLowerCase().trim();
  return /[^ -~]/.test(lower) ? lower.normalize("NFKD").replace(/[\u0300-\u036f]/g, "") : lower;
}

export type Role =
  "year" | "month" | "day" | "ordinal" | "date" | "clock" | "minute" | "station" | "id" | "unit" | "other";

/** Names of columns that hold something other than values, folded, with single spaces and without brackets. */
const NAMES: Record<Role, string> = {
  year: "year,years,yr,yyyy,wy,wyear,wateryear,water yr,hyear,ano,anos,anio,anho,agno,a o,aa o,anno,annee,jahr",
  month: "month,mon,mo,mes,mm",
  day: "day,dia,d a,dd",
  ordinal: "doy,yday,jday,julian day,day of year,dia juliano",
  date: "date,dates,fecha,fechas,datetime,date time,timestamp,yyyy mm dd,yyyymmdd,peak dt",
  clock: "time,hour,hr,hora,hh mm",
  minute: "minute,minutes,minuto,minutos",
  station: "station,site,gauge,gage,stn,sta,staid,estacion,estaci n,estacia3n,sitio",
  id: "id,name,nombre,clave,codigo,river,rio,basin,cuenca,location",
  unit: "unit,units,unidad,unidades",
  other:
    ",no,n,num,nro,numero,number,index,indice,rank,orden,order,obs no,row,unnamed 0,lat,latitude,latitud,lon,long," +
    "longitude,longitud,code,codes,flag,flags,quality,calidad,qualifier,sym,symbol,note,notes,nota,notas,remark," +
    "remarks,comment,comments,comentario,comentarios,observaciones,source,fuente,agency cd",
};

const ROLES = new Map(
  Object.entries(NAMES).flatMap(([role, names]) => names.split(",").map((name) => [name, role as Role] as const)),
);

const YEAR_PHRASE =
  /^(?:(?:water|hydrologic(?:al)?|hydro|calendar|climatic|climate) year|an[i]?os? (?:hidro|de |cal)[a-z ]*)$/;
const STATION_PHRASE =
  /^(?:station|site|gauge|gage|stn|sta) ?(?:id|no|nr|num|number|code|name)$|^(?:id|no|num|cod|codigo|clave|nombre) ?(?:de )?(?:la )?estacion$/;
const DATE_PHRASE = /^(?:date|fecha) | date$/;

/** The job of a column, where its name tells. */
export function roleOf(name: string): Role | undefined {
  if (name === "" || name.length > 60) return undefined;
  const key = fold(name)
    .replace(/(?<=.)[([].*/, "")
    .replace(/[^a-z0-9]+/g, " ")
    .trim();
  // A name in another script folds to nothing, and is not the `#` that heads row numbers.
  if (key === "" && name !== "#") return undefined;
  // `mm` is also a unit, and these are also the start of `Station (m3/s)`.
  if (key === "mm" ? name !== "MM" : name.includes("(") && unitIn(name) && ROLES.get(key) !== "date") return undefined;
  if (ROLES.has(key) || key.length < 5) return ROLES.get(key);
  if (STATION_PHRASE.test(key)) return "station";
  return YEAR_PHRASE.test(key) ? "year" : DATE_PHRASE.test(key) ? "date" : undefined;
}

const UNIT =
  /(?:^|[\s([_,])((?:[hk]?m|ft)\^?[3³](?: ?\/ ?(?:seg|sec|s|day|d)| ?s-1|s)?|cumecs?|cfs|cms|l\/s|ML\/d(?:ay)?|mm(?:\/(?:h|day|d))?|millimet(?:re|er)s|inches|cm|msnm|ft|°C|(?<=[([])(?:m|in)(?=[)\]]))\s?(?:$|[)\]])/i;

/** The unit in a name such as `Gasto (m³/s)`, `flow_cfs` or `mm`. */
export function unitIn(name: string): string | null {
  return UNIT.exec(name.slice(-200))?.[1] ?? null;
}

export function isValueName(name: string): boolean {
  return /^(?:flow|discharge|peak|value|rain|streamflow|q(?:$|[ (_]|max|min)|gasto|caudal|valor|lluvia|precip)/.test(
    fold(name),
  );
}

const SUMMARY =
  /^(?:mean|average|avg|median|mediana|media|medio|prom(?:edio)?|total(?:es)?|sum|suma|m[ai][xn](?:im[a-z]+)?|std|stdev|st|sd|s\.d|standard|desv[a-z]*|varian[a-z]+|skew[a-z]*|sesgo|asimetria|kurtosis|curtosis|coef[a-z]*|c\.?[vs]|count|n)(?:$|[\s.:=(,;])/;

/** Whether a label announces a statistic of the rows, such as their mean. */
export function isSummary(label: string): boolean {
  return SUMMARY.test(fold(label.slice(0, 40)));
}
