import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';

async function signIn(form: FormData) {
  'use server';
  (await cookies()).set('user', String(form.get('name')));
  redirect('/account');
}

export default function Login() {
  return (
    <form action={signIn}>
      <input name="name" aria-label="Name" required />
    </form>
  );
}
