// Lets the reader overrule the system's choice of light or dark. It loads before
// the page is drawn, so that the wrong colours never flash.
{
	const root = document.documentElement;

	/**
	 * Reads the saved theme, after saving a new one if given. Some browsers
	 * refuse storage to pages opened from a file.
	 * @param {string} [theme]
	 * @returns {string}
	 */
	const remember = (theme) => {
		try {
			if (theme) localStorage.setItem("theme", theme);
			return localStorage.getItem("theme") ?? "";
		} catch {
			return theme ?? "";
		}
	};

	root.style.colorScheme = remember();

	document.addEventListener("DOMContentLoaded", () => {
		const button = document.querySelector("button.theme");
		button?.removeAttribute("hidden");
		button?.addEventListener("click", () => {
			const dark = root.style.colorScheme
				? root.style.colorScheme === "dark"
				: matchMedia("(prefers-color-scheme: dark)").matches;
			root.style.colorScheme = remember(dark ? "light" : "dark");
		});
	});
}
