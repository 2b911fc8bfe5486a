const EXPIRES = '[/que/e] [expira/expire/expirar/expirando/vence/vença/vencendo/caduca]'
const pairs = (list: string) => list.split(/\s+/).map((pair) => pair.split(':') as [string, string])
const WEEKDAYS = pairs('Monday:segunda Tuesday:terça Wednesday:quarta Thursday:quinta Friday:sexta')

/** The figures of "às 9h" and "às 14h30", which are on the 24-hour clock unless a part of the day follows. */
export function readClock(words: string[], at: number) {
  const [hour = '', unit = '', after = ''] = words.slice(at, at + 3)
  if (!/^d?as$/.test(words[at - 1] ?? '') || !/^\d\d?$/.test(hour) || !/^(h|hs|hrs|horas)$/.test(unit)) return undefined
  const hasMinutes = unit === 'h' && /^\d\d$/.test(after)
  return { decimal: `${hour.padStart(2, '0')}:${hasMinutes ? after : '00'}`, next: at + (hasMinutes ? 3 : 2) }
}

export const TIMES = {
  every: '[a/] cada',
  daily: 'diariamente, diári[o/a/os/as], todo [/santo] dia, todos os dias, [/uma vez] [por/ao] dia',
  weekly: 'semanalmente, semanal, semanais, toda semana, todas as semanas, [/uma vez] por semana',
  fortnightly: 'quinzenalmente, quinzenal',
  monthly: 'mensalmente, mensal, mensais, todo mês, todos os meses, [/uma vez] [por/ao] mês',
  hourly: '[/uma vez] por hora, de hora [em/a] hora, toda hora, todas as horas',
  'every 30 minutes': 'de meia em meia hora',
  gradually: 'aos poucos, gradualmente, pouco a pouco',
  over: '[ao longo/no decorrer/no período/num período/em um período] [de/do/da/dos/das]',
  '#next': '[nos/nas/pelos/pelas] próxim[os/as]',
  in: 'daqui [/a], dentro de',
  'valid for': 'válid[a/o] [por/durante], valendo por, [/com] [validade/prazo/expiração] [/de]',
  'expires in': `${EXPIRES} [em/daqui a/dentro de/após/depois de]`,
  '#until': 'até',
  until: `[válida/válido/valendo/vale/com validade/validade/com prazo] até, ${EXPIRES} [no/na]`,
  expires: EXPIRES,
  starting: 'a partir [de/do/da], começando, iniciando, com início, a começar',
  'starting at': 'a partir das',
  seconds: 'segundos, seg',
  minutes: 'minutos, minuto, min, mins',
  hours: 'horas, hs, hrs',
  hour: 'hora, hr, h',
  days: 'dias',
  day: 'dia',
  weeks: 'semanas',
  week: 'semana',
  months: 'meses',
  month: 'mês',
  year: 'ano, anos',
  '#as': 'às, as',
  am: 'da [manhã/madrugada], am',
  pm: 'da [tarde/noite], pm',
  'at noon': '[/ao] meio dia',
  'at midnight': '[/à] meia noite',
  'end of the month': '[fim/final] [do/de/deste/desse] mês',
  'end of the week': '[fim/final] [da/desta/dessa] semana',
  'end of the day': '[fim/final] do dia',
  'end of the year': '[fim/final] [do/deste] ano',
  today: 'hoje, hj',
  tonight: '[hoje à/esta/essa] noite',
  tomorrow: 'amanhã',
  'the day after tomorrow': 'depois de amanhã',
  next: 'próxim[o/a/os/as]',
  'next week': 'semana que vem',
  'next month': 'mês que vem',
  BRT: '[/no/do] horário de brasília',
  ...Object.fromEntries([
    ...WEEKDAYS.map(([english, day]) => [english, `${day} [/feira]`]),
    ...WEEKDAYS.map(([english, day]) => [`every ${english}`, `toda ${day} [/feira], [todas as/às] ${day}s [/feiras]`]),
    ...pairs(`Saturday:sábado Sunday:domingo January:janeiro February:fevereiro March:março April:abril May:maio June:junho
      July:julho August:agosto September:setembro October:outubro November:novembro December:dezembro`),
  ]),
  'every Saturday': 'todo sábado, todos os sábados, aos sábados',
  'every Sunday': 'todo domingo, todos os domingos, aos domingos',
}
