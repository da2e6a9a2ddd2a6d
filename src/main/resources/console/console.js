// The little that the console does in the browser: the theme, the clipboard, the code editor, and guarding unsaved text.
window.hoistwright = (() => {
  const root = document.documentElement;
  const isDark = () => root.getAttribute('theme') === 'dark';
  const editorTheme = () => (isDark() ? 'ace/theme/tomorrow_night' : 'ace/theme/chrome');
  const setTheme = (theme) => {
    root.setAttribute('theme', theme);
    document.querySelectorAll('.code-editor').forEach((element) => element.ace?.setTheme(editorTheme()));
  };
  setTheme(localStorage.getItem('hoistwright-theme') ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'));

  addEventListener('beforeunload', (event) => {
    const editors = [...document.querySelectorAll('.code-editor')];
    const cells = [...document.querySelectorAll('.cell-editor')];
    if (editors.some((element) => element.ace && element.ace.getValue() !== element.saved)
        || cells.some((field) => field.value !== field.getAttribute('data-saved'))) {
      event.preventDefault();
    }
  });

  let aceLoaded;
  const loadAce = (folder) => aceLoaded ??= new Promise((resolve) => {
    const script = Object.assign(document.createElement('script'), {src: folder + '/ace.js', onload: resolve});
    document.head.append(script);
  }).then(() => ace.config.set('basePath', folder));

  return {
    switchTheme() {
      setTheme(isDark() ? 'light' : 'dark');
      localStorage.setItem('hoistwright-theme', root.getAttribute('theme'));
    },

    // The clipboard API exists only on HTTPS and on localhost.
    async copy(text) {
      try {
        await navigator.clipboard.writeText(text);
      } catch {
        const field = Object.assign(document.createElement('textarea'), {value: text});
        (document.querySelector('vaadin-dialog-overlay') ?? document.body).append(field);
        field.select();
        document.execCommand('copy');
        field.remove();
      }
    },

    async edit(element, folder, mode, text, readOnly, line, label) {
      await loadAce(folder);
      const editor = ace.edit(element, {
        mode: 'ace/mode/' + mode, theme: editorTheme(), value: text, readOnly, fontSize: 13, wrap: true, showPrintMargin: false,
        useWorker: false, enableKeyboardAccessibility: true,
      });
      editor.textInput.getElement().setAttribute('aria-label', label);
      element.ace = editor;
      let sent = element.saved = editor.getValue();
      let timer;
      const send = () => {
        clearTimeout(timer);
        if (editor.getValue() !== sent) {
          sent = editor.getValue();
          element.dispatchEvent(new CustomEvent('code-changed', {detail: sent}));
        }
      };
      editor.on('change', () => {
        clearTimeout(timer);
        timer = setTimeout(send, 700);
      });
      editor.on('blur', send);
      new ResizeObserver(() => editor.resize()).observe(element);
      editor.gotoLine(Math.max(line, 1));
      this.mark(element, element.marks ?? '[]');
    },

    mark(element, marks) {
      element.marks = marks;
      element.ace?.session.setAnnotations(JSON.parse(marks));
    },

    // Enter or F2 on a cell opens its editor, as a double click does.
    editCells(grid) {
      grid.addEventListener('keydown', (event) => {
        if ((event.key === 'Enter' || event.key === 'F2') && event.composedPath()[0].localName === 'td') {
          const {item, column} = grid.getEventContext(event);
          if (item && column) {
            event.preventDefault();
            event.stopPropagation();
            grid.cell = event.composedPath()[0];
            grid.dispatchEvent(new CustomEvent('cell-enter', {detail: {key: item.key, column: column._flowId}}));
          }
        }
      }, true);
      grid.addEventListener('dblclick', (event) => grid.cell = event.composedPath().find((node) => node.localName === 'td'));
    },
  };
})();
