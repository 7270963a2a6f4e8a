import * as oauth from 'oauth4webapi';

export interface Login {
  token: string;
  signedInAt: string;
}

interface Departure {
  token: string;
  callbackUrl: string;
  codeChallenge: string;
}

interface Callback {
  params: Record<string, string>;
  callbackUrl: string;
  codeVerifier: string;
  signal: AbortSignal;
}

const client: oauth.Client = { client_id: 'demo' };

function authorizationUrl({ token, callbackUrl, codeChallenge }: Departure): URL {
  const query = new URLSearchParams({
    client_id: client.client_id,
    redirect_uri: callbackUrl,
    response_type: 'code',
    response_mode: 'form_post',
    state: token,
    code_challenge: codeChallenge,
    code_challenge_method: 'S256',
  });
  return new URL(`/oauth/authorize?${query}`, callbackUrl);
}

const isRefusal = (error: unknown) =>
  error instanceof oauth.AuthorizationResponseError || error instanceof oauth.ResponseBodyError;

/** The two halves of a code grant with PKCE, at the demo's own OAuth server. */
export function oauthClient(tokenUrl: () => string) {
  /** Gives nothing where the person or the server has said no. */
  async function logIn({ params, callbackUrl, codeVerifier, signal }: Callback): Promise<Login | undefined> {
    const server = { issuer: new URL('.', tokenUrl()).href, token_endpoint: tokenUrl() };
    try {
      // The manager has checked `state`, which is how it found the flow.
      const granted = oauth.validateAuthResponse(server, client, new URLSearchParams(params), oauth.skipStateCheck);
      const response = await oauth.authorizationCodeGrantRequest(
        server,
        client,
        oauth.None(),
        granted,
        callbackUrl,
        codeVerifier || oauth.nopkce,
        // That server is on loopback, and has no certificate.
        { signal, [oauth.allowInsecureRequests]: true },
      );
      const { access_token } = await oauth.processAuthorizationCodeResponse(server, client, response);
      return { token: access_token, signedInAt: new Date().toISOString() };
    } catch (error) {
      if (isRefusal(error)) return undefined;
      throw error;
    }
  }
  return { authorizationUrl, logIn };
}
