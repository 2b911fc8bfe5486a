const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday']
const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const NUMERALS = '一 二 三 四 五 六 七 八 九 十 十一 十二'.split(' ')

function spell(count: number): string {
  const [tens, ones] = [Math.floor(count / 10), count % 10]
  return `${tens > 1 ? NUMERALS[tens - 1] : ''}${tens > 0 ? '十' : ''}${NUMERALS[ones - 1] ?? ''}` || '零'
}

/** `三点`, `9点半`, `8点15分`: every fifth minute of the day. */
export const CLOCK_TIMES = Array.from({ length: 24 * 12 }, (_, at) => {
  const [hour, minute] = [Math.floor(at / 12), (at % 12) * 5]
  const padded = String(minute).padStart(2, '0')
  const hours = `[${hour}/${spell(hour)}${hour === 2 ? '/两' : ''}]点`
  const minutes = minute === 0 ? '[/钟/整]' : `[${padded}/${minute < 10 ? '零' : ''}${spell(minute)}][/分]`
  return [`at ${hour}:${padded}`, `${hours}${minutes}${minute === 30 ? `, ${hours}半` : ''}`] as const
})

/** Schedules, starts and deadlines. */
export const TIME_WORDS = {
  every: '每, 每隔, 间隔',
  daily: '天天, 每一天, 每[天/日]',
  weekly: '每[周/星期/个星期/礼拜]',
  monthly: '每[月/个月]',
  hourly: '每[/个]小时',
  '#eachTime': '每[次/笔/批/份/期/档/单]',
  '#once': '一次',
  '#lasting': '连续[买/卖/定投/执行], 一直[买/卖], 连投, 连着, 连着买, 持续, 连续, 为期, 坚持, 连买',
  '#coming': '接下来[/的], 未来[/的], 今后',
  '#within': '内, 之内, 以内',
  '#later': '后, 之后, 以后, 过后',
  '#before': '前, 以前, 为止',
  '#valid': '有效, 有效期, 有效时间, 有效期为',
  '#expires': '过期, 到期, 失效, 作废, 过期时间, 截止时间',
  until: '直到, 截止[/到/至], 截至, 有效[/期][到/至]',
  '#starting': '开始, 起',
  seconds: '秒, 秒钟',
  minutes: '分钟',
  hours: '[/个][小时/钟头]',
  days: '天',
  weeks: '周, [/个][星期/礼拜]',
  months: '个月',
  years: '年',
  '#halfHour': '半[/个]小时',
  '#date': '日, 号',
  '#am': '上午, 早上, 早晨, 凌晨',
  '#pm': '下午, 晚上, 傍晚',
  '#noon': '中午',
  midnight: '午夜',
  today: '今[天/日]',
  '#tonight': '今晚',
  tomorrow: '明[天/日]',
  '#tomorrowAm': '明早',
  '#tomorrowPm': '明晚',
  'the day after tomorrow': '后天',
  'the end of the month': '[/本/这个]月[底/末]',
  '#beijing': '北京时间',
  ...Object.fromEntries([
    ...CLOCK_TIMES,
    ...WEEKDAYS.map((day, at) => [day, `[/本/这][周/星期/礼拜]${NUMERALS[at]}`]),
    ...WEEKDAYS.map((day, at) => [`every ${day}`, `每[周/星期]${NUMERALS[at]}`]),
    ...WEEKDAYS.map((day, at) => [`next ${day}`, `下[周/星期/个星期]${NUMERALS[at]}`]),
    ...MONTHS.map((month, at) => [month, `[${at + 1}/${NUMERALS[at]}]月`]),
  ]),
  Sunday: '[/本/这][周/星期/礼拜][日/天]',
}
