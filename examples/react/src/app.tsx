import { Suspense, useEffect, useState } from 'react';
import { Provider, Scope, useService } from './bindings.js';
import { registry } from './registry.js';

export function App() {
  const [roomName, setRoomName] = useState('general');
  return (
    <Provider container={registry}>
      <Suspense fallback="Loading">
        <Welcome />
      </Suspense>
      <Nickname />
      <select aria-label="Room" value={roomName} onChange={(event) => setRoomName(event.target.value)}>
        <option>general</option>
        <option>random</option>
      </select>
      <Scope values={{ roomName }}>
        <Chat key={roomName} />
      </Scope>
    </Provider>
  );
}

function Welcome() {
  return <p>{useService('texts').welcome}</p>;
}

function Nickname() {
  const nickname = useService('nickname');
  return <button onClick={() => registry.replace('nickname', prompt('Nickname') || nickname)}>{nickname}</button>;
}

function Chat() {
  const room = useService('room');
  const [messages, setMessages] = useState<string[]>([]);
  const add = (message: string) => setMessages((earlier) => [...earlier, message]);
  useEffect(() => room.listen(add), [room]);
  return (
    <form action={(form) => add(room.send(String(form.get('text'))))}>
      <pre>{messages.join('\n')}</pre>
      <input name="text" aria-label="Message" />
    </form>
  );
}
