"""Random trees of headers that share names, and random flags under which to search them."""

import os
import random

FOLDERS = ["src", "a", "b", "c d", "a/sub", "out"]
LINKS = {"link": "a/sub", "src/near": "../b"}
NAMES = [f"h{number}.h" for number in range(6)]
SEARCH_FLAGS = [["-I{}"], ["-I", "{}"], ["--include-directory={}"], ["-iquote", "{}"],
                ["-isystem", "{}"], ["-idirafter", "{}"], ["-Wp,-I{}"]]
FORCING_FLAGS = [["-include", "{}"], ["--include", "{}"], ["--include={}"]]
DEPENDENCY_FLAGS = [["-MD", "-MF", "out/main.d"], ["-MMD", "-MP"], ["-MD", "-MT", "target"],
                    ["-Wp,-MD,out/main.d"], ["-Wp,-MMD,out/main.d"]]


class Layout:
    """Each file says that it was read, and under which name, in a line that starts with SEEN."""

    def __init__(self, seed, root):
        self.random = random.Random(seed)
        self.root = root
        self.headers = [f"{folder}/{name}" for folder in FOLDERS for name in NAMES
                        if self.random.random() < 0.6]
        for folder in FOLDERS:
            (root / folder).mkdir(parents=True, exist_ok=True)
        for link, target in LINKS.items():
            (root / link).symlink_to(target)
        for number, header in enumerate(self.headers):
            (root / header).write_text(self.header(number, header), encoding="utf-8")
        self.link_headers()
        (root / "src/main.cpp").write_text(
            self.seen("main") + self.includes("src", NAMES, 8) + self.function("in_main"),
            encoding="utf-8")

    def link_headers(self):
        for header in self.random.sample(self.headers, 2):
            link = self.root / self.random.choice(FOLDERS) / os.path.basename(header)
            if not link.exists():
                link.symlink_to(os.path.relpath(self.root / header, link.parent))

    @staticmethod
    def seen(what):
        return f'static_assert(true, "SEEN {what} " __FILE__);\n'

    @staticmethod
    def function(name):
        return ("#include <astream/astream.hpp>\n"
                f"[[async]] inline astream::task<int> {name}() {{ co_return 1; }}\n")

    def header(self, number, path):
        folder, name = os.path.split(path)
        text = self.seen(path) + self.includes(folder, NAMES[NAMES.index(name) + 1:], 2)
        if self.random.random() < 0.3:
            text += f"#if __has_include_next(<{name}>)\n#include_next <{name}>\n#endif\n"
        if self.random.random() < 0.35:
            text += self.function(f"in_header{number}")
        if self.random.random() < 0.5:
            return "#pragma once\n" + text
        return f"#ifndef GUARD{number}\n#define GUARD{number}\n{text}#endif\n"

    def includes(self, folder, names, count):
        text = ""
        for name in self.random.choices(names, k=count) if names else []:
            other = self.random.choice(FOLDERS + list(LINKS))
            operand = self.random.choice([
                f'"{name}"', f'"{name}"', f"<{name}>", f"<{name}>", f'"sub/{name}"',
                f'"../{name}"', f'"{os.path.relpath(other, folder)}/{name}"',
                f'"{self.root}/{other}/{name}"'])
            action = self.random.choice([f"#include {operand}\n"] * 4 + [self.seen("it is there")])
            text += f"#if __has_include({operand})\n{action}#else\n{self.seen('none')}#endif\n"
        return text

    def spell(self, path):
        return self.random.choice([path, path, f"./{path}", f"{self.root}/{path}", f"b/../{path}"])

    def flags(self):
        folders = self.random.choices(FOLDERS[:-1] + list(LINKS) + ["link/.."], k=5)
        chosen = [(self.random.choice(SEARCH_FLAGS), self.spell(folder)) for folder in folders]
        if self.random.random() < 0.4:
            chosen.append((self.random.choice(FORCING_FLAGS),
                           self.spell(self.random.choice(self.headers))))
        if self.random.random() < 0.3:
            chosen.append((["-ffile-prefix-map={}=/mapped"], self.root))
        self.random.shuffle(chosen)
        return ([word.format(value) for flag, value in chosen for word in flag]
                + self.random.choice(DEPENDENCY_FLAGS) + [self.spell("src/main.cpp")])
