/// <reference types="vite/client" />
import { render } from "preact";
import { followAnswer } from "./state/answer.js";
import { followClasses } from "./state/classes.js";
import { followLocation } from "./state/location.js";
import { followSaved } from "./state/saved.js";
import { followView } from "./state/view.js";
import "./styles/base.css";
import "./styles/page.css";
import "./styles/picture.css";
import "./styles/panels.css";
import "./styles/open.css";
import { App } from "./ui/app.js";

followSaved()
  .then(followLocation)
  .then(() => {
    followAnswer();
    followClasses();
    followView();
    render(<App />, document.body);
  });
