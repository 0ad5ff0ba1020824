import { fold } from "../fold.js";

export { fold };

export type Role =
  | "year"
  | "month"
  | "day"
  | "ordinal"
  | "date"
  | "clock"
  | "minute"
  | "station"
  | "id"
  | "unit"
  | "variable"
  | "quality"
  | "remark"
  | "rarity"
  | "other";

/**
 * Names of columns that hold something other than values, in English, Spanish, Portuguese, French, German and Italian.
 * They are folded, with single spaces and without brackets. Some show what a wrong encoding makes of an accent.
 */
const NAMES: Record<Role, string> = {
  year: "year,years,yr,yyyy,aaaa,wy,wyear,wateryear,water yr,hyear,ano,anos,anio,anho,agno,a o,aa o,anno,anni,annee,annees,jahr,jahre,abflussjahr,wasserjahr",
  month: "month,mon,mo,mes,mm,mois,monat,mese",
  day: "day,dia,d a,dd,jour,jj,tag,giorno",
  ordinal: "doy,yday,jday,julian day,day of year,dia juliano",
  date: "date,dates,fecha,fechas,data,datum,datetime,date time,timestamp,zeitstempel,zeitpunkt,yyyy mm dd,yyyymmdd,peak dt",
  clock: "time,hour,hr,hora,hh mm,time of day,heure,ora,stunde,uhrzeit,zeit",
  minute: "minute,minutes,minuto,minutos,minuti",
  station:
    "station,site,gauge,gage,stn,sta,staid,estacion,estaci n,estacia3n,sitio,estacao,estacaocodigo,posto,stazione,messstelle",
  id: "id,name,nombre,clave,codigo,river,rio,basin,cuenca,location",
  unit: "unit,units,unit of measure,unit of measurement,unit name,units en,uom,unidad,unidades,unidad de medida,unidade,unite,einheit,unita,unita di misura,udm",
  variable:
    "parameter,parameter code,parameter cd,parameter name,parameter parametre,param,parm cd,parametro,idparametro," +
    "parametre,var,variable,variavel,variabile,element,elemento,measure,quantity,grandeur,grandeza,grandezza,messgro e," +
    "data type,data type en,etiqueta,descripcionserie,statistic,statistic id,stat,stat cd,estadistico,estatistica",
  quality:
    "code,codes,flag,flags,quality,calidad,qualifier,sym,symbol,nivelaprobacion,completeness,validity,validite,validez,validita,prufstatus",
  remark:
    "source,fuente,note,notes,nota,notas,remark,remarks,comment,comments,comentario,comentarios,observacion,observaciones," +
    "observacao,observacoes,remarque,remarques,commentaire,bemerkung,bemerkungen",
  rarity:
    "return period,recurrence interval,periodo de retorno,tempo de retorno,probability,exceedance probability,probabilidad",
  other:
    ",no,n,num,nro,numero,number,index,indice,rank,rang,rango,orden,ordem,order,obs no,row,unnamed 0,lat,latitude,latitud," +
    "lon,long,longitude,longitud,altitud,agency cd,tz cd,identifier,time series id,last modified,modified," +
    "updated,date prod,interpolation type,methode,continuite",
};

const ROLES = new Map(
  Object.entries(NAMES).flatMap(([role, names]) => names.split(",").map((name) => [name, role as Role] as const)),
);

const YEAR_PHRASE =
  /^(?:(?:water|hydrologic(?:al)?|hydro|calendar|climatic|climate) year|an[i]?os? (?:hidro|de |cal)[a-z ]*|ann(?:ee|o) h?[iy]dro[a-z]*|hydrologisches jahr)$/;
const STATION_PHRASE =
  /^(?:station|site|gauge|gage|stn|sta|monitoring location) ?(?:id|no|nr|num|number|code|name)$|^(?:id|no|num|cod|code|codigo|codice|clave|nombre|nome?) ?(?:d[ae] )?(?:la )?(?:estacion|estacao|station|stazione)$/;
const DATE_PHRASE = /^(?:date|fecha) | date$|^(?:data|datum) (?:e |und )?(?:h?ora|zeit|uhrzeit|d[aeio] )/;
const QUALITY_PHRASE =
  /(?:^| )(?:cd|flags?|qcode|qc|qa|qualit(?:y|e|at|a)|qualidade|calidad|qualifiers?|qualification|calificador|sym|symbole?|simbolo|status|statut|estatus|bandera|approval)\d*(?: |$)/;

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
  if (ROLES.has(key) || key.length < 2) return ROLES.get(key);
  if (QUALITY_PHRASE.test(key)) return "quality";
  if (key.length < 5) return undefined;
  if (STATION_PHRASE.test(key)) return "station";
  return YEAR_PHRASE.test(key) ? "year" : DATE_PHRASE.test(key) ? "date" : undefined;
}

/** Of the name of a column of years. */
export const isWaterYear = (name: string): boolean => /w|h[iy]d|idro|abfluss/i.test(name);

const UNIT =
  /(?:^|[\s([_,])((?:[hk]?m|ft)\^?[3³](?: ?\/ ?(?:seg|sec|s|day|d)| ?s-1|s)?|mc\/s|cumecs?|cfs|cms|l\/s|ML\/d(?:ay)?|mm(?:\/(?:h|day|d))?|millimet(?:re|er)s|inches|cm|msnm|ft|°C|(?<=[([])(?:m|in)(?=[)\]]))\s?(?:$|[)\]])/i;

/** The unit in a name such as `Gasto (m³/s)`, `flow_cfs` or `mm`. */
export function unitIn(name: string): string | null {
  return UNIT.exec(name.slice(-200))?.[1] ?? null;
}

export function isValueName(name: string): boolean {
  return /^(?:flow|discharge|peak|value|rain|streamflow|q(?:$|[ (_]|max|min)|gasto|caudal|valor|lluvia|precip|vaz[ao]|chuva|debit|valeur|abfluss|portata)/.test(
    fold(name),
  );
}

const SUMMARY =
  /^(?:mean|average|avg|median|mediana|media|medio|prom(?:edio)?|total(?:es)?|sum|suma|m[ai][xn](?:im[a-z]+)?|std|stdev|st|sd|s\.d|standard|desv[a-z]*|varian[a-z]+|skew[a-z]*|sesgo|asimetria|kurtosis|curtosis|coef[a-z]*|c\.?[vs]|count|n|ann?ual|moyenne|mittel(?:wert)?|summe|soma|somme)(?:$|[\s.:=(,;])/;

/** Whether a label announces a statistic of the rows, such as their mean. */
export function isSummary(label: string): boolean {
  return SUMMARY.test(fold(label.slice(0, 40)));
}
