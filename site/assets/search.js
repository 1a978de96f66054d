// Searches the book's prose and code. The index is a script, because a page that is
// opened from a file may load scripts but may not fetch.
{
	/** @typedef {{page: string, title: string, url: string, prose: string, code: string}} Section */

	const assets = /** @type {HTMLScriptElement} */ (document.currentScript).src;
	const dialog = /** @type {HTMLDialogElement} */ (document.querySelector("dialog.search"));
	const input = /** @type {HTMLInputElement} */ (dialog.querySelector("input"));
	const list = /** @type {HTMLElement} */ (dialog.querySelector("ol"));
	const count = /** @type {HTMLOutputElement} */ (dialog.querySelector("output"));
	const button = /** @type {HTMLElement} */ (document.querySelector("button.find"));

	/** @type {Promise<Section[]> | undefined} */
	let index;

	/** @returns {Promise<Section[]>} */
	const load = () =>
		new Promise((resolve) => {
			const script = document.head.appendChild(document.createElement("script"));
			script.onload = () => resolve(/** @type {any} */ (window).bookIndex);
			script.src = new URL("search-index.js", assets).href;
		});

	/**
	 * Evens out case, apostrophes and dashes, and keeps the length.
	 * @param {string} text
	 */
	const fold = (text) => text.toLowerCase().replaceAll("’", "'").replaceAll("–", "-");

	/**
	 * The prose says "neighbour" and the code "neighbor"; either finds both.
	 * @param {string} word
	 */
	const pattern = (word) =>
		new RegExp(word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/bou?r/g, "bou?r"), "g");

	/**
	 * @param {Section} section
	 * @param {RegExp[]} words
	 * @returns {number} 0 unless every word is there
	 */
	const score = (section, words) =>
		words.reduce((total, word) => {
			/** @param {string} text */
			const hits = (text) => Math.min(fold(text).match(word)?.length ?? 0, 5);
			const defines = new RegExp(`(func|type) (\\(.*?\\) )?${word.source}\\b`).test(
				fold(section.code),
			);
			const { title, page, prose, code } = section;
			return (
				total *
				(12 * hits(title) + 3 * hits(page) + 2 * hits(prose) + hits(code) + 20 * Number(defines))
			);
		}, 1);

	/**
	 * @param {Section} section
	 * @param {RegExp} word
	 * @returns {HTMLElement}
	 */
	const result = (section, word) => {
		const item = document.createElement("li");
		const link = item.appendChild(document.createElement("a"));
		link.href = new URL(`../${section.url}`, assets).href;
		const place =
			section.title === section.page ? section.page : `${section.page} › ${section.title}`;
		link.appendChild(document.createElement("b")).textContent = place;
		const text = fold(section.prose).search(word) >= 0 ? section.prose : section.code;
		const [match] = fold(text).matchAll(word);
		const [from, to] = match ? [match.index, match.index + match[0].length] : [0, 0];
		const mark = document.createElement("mark");
		mark.textContent = text.slice(from, to);
		link.append(
			from > 50 ? "…" : "",
			text.slice(Math.max(0, from - 50), from),
			mark,
			text.slice(to, to + 90),
			"…",
		);
		return item;
	};

	input.oninput = async () => {
		index ??= load();
		const sections = await index;
		const words = fold(input.value).split(/\s+/).filter(Boolean).map(pattern);
		const found = (words.length > 0 ? sections : [])
			.map((section) => ({ section, points: score(section, words) }))
			.filter(({ points }) => points > 0)
			.sort((a, b) => b.points - a.points);
		list.replaceChildren(...found.slice(0, 30).map(({ section }) => result(section, words[0])));
		count.value = words.length > 0 ? `Sections found: ${found.length}` : "";
	};

	dialog.onkeydown = (event) => {
		const stops = [input, ...list.querySelectorAll("a")];
		const way = { ArrowDown: 1, ArrowUp: -1 }[event.key];
		if (event.key === "Enter" && event.target === input) stops[1]?.click();
		if (!way) return;
		event.preventDefault();
		stops[stops.indexOf(/** @type {any} */ (event.target)) + way]?.focus();
	};
	dialog.onclick = ({ target }) => {
		if (target === dialog || (target instanceof Element && target.closest("a"))) dialog.close();
	};

	const open = () => {
		index ??= load();
		dialog.showModal();
		input.select();
	};
	button.hidden = false;
	button.onclick = open;
	addEventListener("keydown", (event) => {
		if (event.key !== "/" || event.target instanceof HTMLInputElement || dialog.open) return;
		event.preventDefault();
		open();
	});
}
