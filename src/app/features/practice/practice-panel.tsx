export default function PracticePanel() {
  return <p className="muted">Practice trades on a local chain that is forgotten when Plainswap stops.</p>
}
