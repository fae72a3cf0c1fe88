// Plays an explorer: runs one of its sliders through the values that Python listed, in real time.
(() => {
  "use strict";

  class Player {
    /** `value()` reads the slider, and `show(value)` sets it. */
    constructor(root, { frames, rate }, { value, show }) {
      Object.assign(this, { root, frames, rate, value, show, position: 0, playing: false, inView: false });
      this.button = root.querySelector('[data-action="play"]');
      new IntersectionObserver((entries) => {
        this.inView = entries.at(-1).isIntersecting;
        this.run();
      }).observe(root.querySelector(".jl-output"));
    }

    set(playing) {
      this.playing = playing;
      this.button.textContent = playing ? "Pause" : "Play";
      this.root.classList.toggle("jl-playing", playing);
      if (playing && this.frames[Math.floor(this.position)] !== this.value()) {
        const distances = this.frames.map((frame) => Math.abs(frame - this.value()));
        this.position = distances.indexOf(Math.min(...distances));
      }
      this.run();
    }

    /** Out of view it rests, and a hidden tab gets no frames; either way it goes on from where it was. */
    run() {
      cancelAnimationFrame(this.request);
      if (!this.playing || !this.inView) return;
      let before;
      const tick = (now) => {
        const seconds = Math.min((now - (before ?? now)) / 1000, 0.25);
        before = now;
        this.position = (this.position + seconds * this.rate) % this.frames.length;
        const frame = this.frames[Math.floor(this.position)];
        this.request = requestAnimationFrame(tick);
        if (frame !== this.value()) this.show(frame);
      };
      this.request = requestAnimationFrame(tick);
    }
  }

  window.jointlib = { ...window.jointlib, Player };
})();
