@import dev.kleene.course.store.Member
@param Member member
@param String root
<form class="account quiet" method="post" action="${root}sign-out">${member.label()} <button class="link">Sign out</button></form>
