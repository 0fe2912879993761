import { escapeHtml, type Reply } from "../../../content/net/server.js";
import { countHellos } from "./draw.js";

export interface Wearer {
  name: string;
  about?: string;
  link?: string;
}

const style = `:root{color-scheme:light dark}
body{margin:0;padding:12vh 20px;font:17px/1.4 system-ui,sans-serif;text-align:center}
body{background:#f3f1ea;color:#1b1b19;overflow-wrap:anywhere}
main{max-width:340px;margin:auto;padding-bottom:12px;border:2px solid;border-radius:18px;background:#fff;overflow:hidden}
header{padding:14px;background:#c4281c;color:#fff;font-size:22px;font-weight:700}
h1{margin:32px 20px 0;font-size:36px;line-height:1.1}p,form{margin:12px 20px}form,.said{margin-top:32px}a{color:inherit}
button{width:100%;padding:15px;border:0;border-radius:12px;background:#1b1b19;color:#fff;font:inherit;font-weight:700}
.said{font-weight:700}
@media(prefers-color-scheme:dark){body{background:#171716;color:#eeece4}main{background:#232321}button{background:#eeece4;color:#171716}}`;

const policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'self'";

/** The badge as a page. `said` takes the button's place. */
export function badgePage(status: number, { name, about, link }: Wearer, hellos: number, said?: string): Reply {
  const body = [
    '<!doctype html><html lang="en"><meta name="viewport" content="width=device-width,initial-scale=1"><link rel="icon" href="data:,">',
    `<title>${escapeHtml(name)}</title><style>${style}</style><main><header>Hello, I'm</header><h1>${escapeHtml(name)}</h1>`,
    about ? `<p>${escapeHtml(about)}</p>` : "",
    link ? `<p><a href="${escapeHtml(link)}" rel="noreferrer">${escapeHtml(link.replace(/^https?:\/\/|\/$/g, ""))}</a></p>` : "",
    said ? `<p class="said">${said}</p>` : '<form method="post" action="/hi"><button>Say hello</button></form>',
    `<p>${hellos > 0 ? `${countHellos(hellos)} so far` : "Be the first"}</p></main></html>`,
  ].join("");
  return { status, type: "text/html", body, headers: { "Content-Security-Policy": policy } };
}
