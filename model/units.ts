/** The empty unit is a pure number. */
export type Unit =
  | ''
  | 'mm'
  | 'mm²'
  | 'mm³'
  | '°'
  | 'kN'
  | 'kNm'
  | 'kNmm'
  | 'Nmm'
  | 'N/mm²'
  | 'kN/mm'
  | 'kNm/rad'
  | 'mm⁴'
  | 'kg/m³';
