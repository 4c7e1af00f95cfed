"""The repaired protocol as a careful Storm user would write it in the PRISM language.

The variables are hole lengths, so rotations are already merged. The adversary lays out the start
first. Only Phase I is modelled: Phases II and III always cost 2 + n - 4 moves.
"""
from itertools import product

R = range(4)


def model(n):
    def g(i):
        return f"g{i % 4}"

    def shift(d):
        return " & ".join(f"(g{i}'=g{i}+({d[i + 1]})-({d[i]}))" for i in range(3))

    out = ["mdp", f"formula g3 = {n - 4}-g0-g1-g2;", "formula L = max(g0,g1,g2,g3);",
           "formula zeros = " + "+".join(f"({g(i)}=0?1:0)" for i in R) + ";",
           "formula three = " + "|".join(f"({g(i)}=0&{g(i + 1)}=0)" for i in R) + ";",
           "formula every = (g0=L&g2=L)|(g1=L&g3=L);",
           f"formula stuck = 4*L-1={n - 4};",
           "formula coin = (zeros=2&!three)|(zeros=0&every);",
           "formula idle = laid=3&!w0&!w1&!w2&!w3;"]
    for i in R:
        ahead = [g(i + j) for j in range(4)]
        for name, (a, a2, b2, b) in (("f", ahead), ("b", ahead[::-1])):
            out.append(f"formula {name}{i} = zeros=3 ? false : (three ? ({a}>0&{a}<={b}) : "
                       f"(zeros=1 ? ({a2}=0&{a}<={b2}) : "
                       f"(coin ? ({a}=L&(zeros>0|!stuck|{b}=L)) : ({b}=L&{a}<L))));")
    out += ["module ring"] + [f"g{i} : [0..{n}];" for i in range(3)] + [f"w{i} : bool;" for i in R]
    out += ["laid : [0..3];", "[] laid<3 -> (laid'=laid+1);"]
    out += [f"[] laid={i}&g3>0 -> (g{i}'=g{i}+1);" for i in range(3)]
    for d in product((0, 1, -1), repeat=4):
        movers = [i for i in R if d[i]]
        if movers:
            may = "&".join(f"{'f' if d[i] > 0 else 'b'}{i}" for i in movers)
            won = "&".join(f"w{i}" if d[i] else f"!w{i}" for i in R)
            clear = "&".join(f"(w{i}'=false)" for i in R)
            out.append(f"[m{len(movers)}] ((idle&!coin)|({won}))&{may} -> {shift(d)}&{clear};")
    for active in product((0, 1), repeat=4):
        who = [i for i in R if active[i]]
        if who:
            flips = " + ".join(f"{0.5 ** len(who)}:" + "&".join(f"(w{i}'={v})" for i, v in zip(who, c, strict=True))
                               for c in product(("true", "false"), repeat=len(who)))
            out.append("[] idle&coin&" + "&".join(f"(f{i}|b{i})" for i in who) + f" -> {flips};")
    out += ["endmodule", 'label "segment" = laid=3&zeros=3;', "rewards"]
    return "\n".join(out + [f"[m{m}] true : {m};" for m in range(1, 5)] + ["endrewards"])
