export default function HookEditor() {
  return <p className="muted">A hook is a contract call made just before or after your trade.</p>
}
